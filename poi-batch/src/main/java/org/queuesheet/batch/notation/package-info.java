/**
 * Numbers, dates, times, units and names as people write them. A local spelling is turned into the
 * <em>plain</em> one, which means the same everywhere: {@code 1234.5}, {@code 2027-03-31}, {@code
 * 14:30}.
 */
package org.queuesheet.batch.notation;
