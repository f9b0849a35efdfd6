/**
 * The public Java API: queueing models as plain, immutable, thread-safe objects.
 *
 * <ul>
 *   <li>{@code erlang}: loss and delay formulas in servers and erlangs, and their inverses.
 *   <li>{@code station}: single queues from an arrival rate and a service time.
 *   <li>{@code staffing}: agents and service levels for a contact centre.
 *   <li>{@code classes}: priorities, and unequal sources.
 *   <li>{@code network}: open, closed and mixed networks of queues.
 *   <li>{@code chain}: Markov chains from a matrix.
 *   <li>{@code measured}: replays of a log, and estimates from it.
 * </ul>
 *
 * <p>All times in a call share one unit, and rates are per that unit. Shares are fractions. No
 * method returns NaN: a question with no answer throws {@link
 * org.queuesheet.models.OutOfRangeException} or {@link org.queuesheet.models.NotOfferedException}.
 */
package org.queuesheet.models;
