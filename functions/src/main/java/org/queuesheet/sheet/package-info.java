/**
 * What a sheet function is, for both hosts: its declaration, and the rules for cells, ranges and
 * errors. A host turns its arguments into {@link org.queuesheet.sheet.Grid}s, hands them to {@link
 * org.queuesheet.sheet.SheetFunction#call}, and turns the resulting grid back.
 *
 * <p>The declarations are in {@code catalog}. Neither package is public API.
 */
package org.queuesheet.sheet;
