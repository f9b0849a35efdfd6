/**
 * The template convention: finds a workbook's inputs, outputs and tables, matches data columns to
 * them, splits the rows into scenarios, and turns text into cell values.
 */
package org.queuesheet.batch.bind;
