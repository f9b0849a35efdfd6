/**
 * Reads a data file into named columns of text. What the text means is decided when it is bound.
 *
 * <p>{@link org.queuesheet.batch.data.DataReader} is the entry. The reader of each format puts the
 * file's lines in a {@code Spool}; {@code Header} and {@code Body} then find the data among them.
 */
package org.queuesheet.batch.data;
