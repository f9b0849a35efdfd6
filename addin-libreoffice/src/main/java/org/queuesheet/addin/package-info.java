/**
 * The Calc extension. {@code generate} writes the UNO interface and the wizard's registry from the
 * declarations; {@link org.queuesheet.addin.AddIn} passes each call on to them. Not public API.
 */
package org.queuesheet.addin;
