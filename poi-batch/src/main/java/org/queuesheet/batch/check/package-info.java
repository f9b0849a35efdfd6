/** Tells what a template offers, and what would stop or falsify a fill of it. */
package org.queuesheet.batch.check;
