/**
 * Gives a table another number of rows, and makes all that refers to it follow. {@link
 * org.queuesheet.batch.resize.TableResize} does it, and {@link
 * org.queuesheet.batch.resize.ResizeAudit} says beforehand what would go wrong.
 *
 * <p>{@code Sample} reads the sample rows into a {@code ColumnPattern} for each computed column.
 * {@code RowShift} says where cells go, and {@code Follower} what becomes of a reference.
 */
package org.queuesheet.batch.resize;
