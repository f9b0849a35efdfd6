/**
 * The template convention: finds a workbook's inputs, outputs and tables, matches data columns and
 * flags to them, and splits the rows into scenarios.
 */
package org.queuesheet.batch.bind;
