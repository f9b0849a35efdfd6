/**
 * Takes our functions out of a calculated workbook, so that it needs no extension: each call
 * becomes ordinary formulas or its value. {@link org.queuesheet.batch.portable.Rewriter} is the way
 * in.
 */
package org.queuesheet.batch.portable;
