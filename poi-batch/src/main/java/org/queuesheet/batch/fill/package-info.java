/**
 * Runs a fill. All that can stop the whole run is checked before the first file is written; after
 * that a problem fails only its own scenario.
 */
package org.queuesheet.batch.fill;
