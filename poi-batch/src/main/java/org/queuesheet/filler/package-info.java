/**
 * The filler for Java programs: {@code queuesheet fill}, with the results as Java values. Start at
 * {@link org.queuesheet.filler.Filler}.
 *
 * <p>This package is public API, and nothing under {@code org.queuesheet.batch} is.
 */
package org.queuesheet.filler;
