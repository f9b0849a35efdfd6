/**
 * An xlsx file as plain immutable objects, which every thread of a fill shares. Only cells, names,
 * tables and charts are understood; every other part is carried along as the bytes it came in.
 */
package org.queuesheet.batch.workbook;
