/**
 * Formulas as text with their references picked out, so that the references can move while every
 * other character stays as its author wrote it. POI's parser cannot do this: it turns table
 * references into plain ones, and drops the spacing.
 */
package org.queuesheet.batch.formula;
