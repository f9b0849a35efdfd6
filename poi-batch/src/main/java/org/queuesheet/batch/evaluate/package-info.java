/**
 * Calculates a workbook with POI's {@code WorkbookEvaluator}, over our own plain cells.
 *
 * <p>{@link org.queuesheet.batch.evaluate.CompiledWorkbook} parses each formula once, and is shared
 * between threads. A {@link org.queuesheet.batch.evaluate.Calculation} is one scenario. POI sees
 * every cell as a plain value and runs one formula at a time, so it tracks no dependencies and its
 * recursion stays shallow.
 *
 * <p>A column of formulas over a long range stays linear through {@code Remembered} parts and each
 * {@code ShortCut}. {@code Tracer} finds an error's origin afterwards, by running calls again.
 * {@link org.queuesheet.batch.evaluate.Audit} lists what would stop a fill or mislead.
 */
package org.queuesheet.batch.evaluate;
