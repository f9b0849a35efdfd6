/**
 * Single queues in the steady state, first come first served, named in Kendall's notation.
 *
 * <pre>{@code
 * Queue bank = MMc.of(arrivalRate, serviceTime, servers);
 * bank.waitingTime().mean();
 * bank.waitingTime().percentile(0.9);
 * }</pre>
 *
 * <p>Every model is a {@link org.queuesheet.models.Queue}. Its factory checks the arguments once. A
 * queue with no arrivals is valid whatever its service time, and nobody waits in it.
 */
package org.queuesheet.models.station;
