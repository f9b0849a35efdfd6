/**
 * Calculates a workbook. POI parses each formula, and its tokens become a tree of {@code Step}s.
 *
 * <p>{@link org.queuesheet.batch.evaluate.CompiledWorkbook} parses each formula once, and is shared
 * between threads. A {@link org.queuesheet.batch.evaluate.Calculation} is one scenario. It tracks
 * no dependencies: a formula runs when its cell is first read.
 *
 * <p>A column of formulas over a long range stays linear through {@code Remembered} parts and each
 * {@code ShortCut}. {@code Tracer} finds an error's origin afterwards, by running calls again.
 * {@link org.queuesheet.batch.evaluate.Audit} lists what would stop a fill or mislead.
 */
package org.queuesheet.batch.evaluate;
