/**
 * The house look, as parts to build a workbook from: a one-page {@link
 * org.queuesheet.templates.kit.Report} with the answer first, and a {@link
 * org.queuesheet.templates.kit.Table} of rows.
 *
 * <p>Formulas are in the xlsx syntax, with three shorthands for tables: {@code {Calls}} is a whole
 * column (and {@code {Calls:AHT}} several), {@code [Calls]} its cell in this row, and {@code
 * [^Calls]} its cell in the row above. In a {@link org.queuesheet.templates.kit.Comparison}, {@code
 * [Agents]} is that line's cell for the same case. They are saved as plain references, which every
 * spreadsheet program reads. {@code N(cell)} is saved as an {@code IF} for the same reason.
 */
package org.queuesheet.templates.kit;
