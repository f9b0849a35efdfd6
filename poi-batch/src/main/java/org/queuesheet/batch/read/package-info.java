/**
 * Turns a data file's fields into cell values. What one value leaves in doubt is decided from its
 * whole column or file, and what those leave in doubt is refused with the flag that settles it.
 */
package org.queuesheet.batch.read;
