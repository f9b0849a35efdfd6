/**
 * Calculates a workbook with POI's {@code WorkbookEvaluator}, over our own plain cells.
 *
 * <p>{@link org.queuesheet.batch.evaluate.CompiledWorkbook} parses each formula once, and is shared
 * between threads. A {@link org.queuesheet.batch.evaluate.Calculation} is one scenario. POI sees
 * every cell as a plain value and runs one formula at a time, so it tracks no dependencies and its
 * recursion stays shallow.
 */
package org.queuesheet.batch.evaluate;
