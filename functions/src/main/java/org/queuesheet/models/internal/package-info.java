/** What the model packages share among themselves. Not public API. */
package org.queuesheet.models.internal;
