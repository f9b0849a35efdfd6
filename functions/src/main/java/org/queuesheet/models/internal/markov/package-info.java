/**
 * Queues whose number present is a Markov chain. Not public API.
 *
 * <ul>
 *   <li>{@code MarkovStation} picks among {@code UnlimitedQueue}, {@code LimitedQueue} and {@code
 *       InfiniteServers}. An {@code Occupancy} gives the counts, and its {@code Line} the times.
 *   <li>{@code BirthDeathStation}, {@code DiscouragedStation} and {@code BulkServiceStation} are
 *       built from the same parts.
 *   <li>A {@code BusyPeriod} has closed forms where it can, and else follows an {@code Excursion}.
 *   <li>{@code MarkovTransient} asks {@code TransientMeans}, which chooses between a {@code
 *       JumpSum} and the {@code Inversion} of a {@code Resolvent}.
 * </ul>
 */
package org.queuesheet.models.internal.markov;
