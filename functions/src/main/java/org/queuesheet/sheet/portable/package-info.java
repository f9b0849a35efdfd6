/**
 * Our functions as ordinary spreadsheet formulas, for workbooks that must recalculate with no
 * extension.
 *
 * <p>A {@link org.queuesheet.sheet.portable.PortableForm} writes named steps, using only what Calc,
 * Excel 2010 and Gnumeric share. A {@link org.queuesheet.sheet.portable.Recipe} lays them out as
 * one formula or as a row of cells. A form gives #N/A wherever it cannot keep 8 digits.
 */
package org.queuesheet.sheet.portable;
