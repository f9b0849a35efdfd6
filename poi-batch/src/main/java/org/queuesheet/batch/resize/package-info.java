/**
 * Gives a table another number of rows, and makes all that refers to it follow. {@link
 * org.queuesheet.batch.resize.TableResize} is the entry; {@code RowShift} holds the rules.
 */
package org.queuesheet.batch.resize;
