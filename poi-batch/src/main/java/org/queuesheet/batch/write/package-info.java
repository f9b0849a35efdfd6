/**
 * Writes workbooks and summaries. The XML of a sheet or a chart is cut once into a {@code Stencil},
 * whose gaps each scenario fills; untouched zip entries are copied without being packed again.
 */
package org.queuesheet.batch.write;
