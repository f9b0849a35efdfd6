/**
 * Reads a data file into named columns of text. What the text means is decided when it is bound.
 */
package org.queuesheet.batch.data;
