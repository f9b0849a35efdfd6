/** Numbers in decimal digits, as Calc has them: their precision, and their text under a format. */
package org.queuesheet.batch.builtin.format;
