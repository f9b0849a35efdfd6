/**
 * What a log says: {@code Sample}, {@code Arrivals} and {@code Patience} estimate the parameters of
 * a model and test its assumptions, while {@code Trace} and {@code Backlog} need no model and play
 * the recorded work through servers.
 *
 * <pre>{@code
 * Sample service = Sample.of(serviceTimes);
 * Arrivals arrivals = Arrivals.of(timestamps);
 * double wait = Trace.of(timestamps, serviceTimes).replay(3).value(Measure.TW, 0);
 * }</pre>
 */
package org.queuesheet.models.measured;
