/**
 * The spreadsheet's own functions and operators, as Calc calculates them: POI's where they agree,
 * and ours where POI lacks one or differs.
 */
package org.queuesheet.batch.builtin;
