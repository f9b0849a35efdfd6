/**
 * The spreadsheet's own functions and operators, as Calc calculates them. POI's own functions
 * differ from Calc's too often to be used.
 *
 * <p>Each family, such as {@code DateFunctions}, declares its members to the {@code Library}. A
 * member reads its arguments through a {@code Call}, which holds the rules for blanks, text and
 * errors. {@link org.queuesheet.batch.builtin.Functions} is the door for the evaluator.
 */
package org.queuesheet.batch.builtin;
