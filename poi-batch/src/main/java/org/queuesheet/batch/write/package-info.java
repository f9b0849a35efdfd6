/**
 * Writes workbooks and summaries. Sheets and charts are written afresh from a scenario's values;
 * untouched zip entries are copied without being packed again.
 */
package org.queuesheet.batch.write;
