/**
 * Single queues, named in Kendall's notation. {@code Station} takes any model as text; the other
 * classes are the everyday ones, first come first served.
 *
 * <pre>{@code
 * Queue bank = MMc.of(arrivalRate, serviceTime, servers);
 * bank.waitingTime().mean();
 * bank.waitingTime().percentile(0.9);
 * }</pre>
 *
 * <p>Each of those is a {@link org.queuesheet.models.Queue}. Its factory checks the arguments once.
 * A queue with no arrivals is valid whatever its service time, and nobody waits in it.
 */
package org.queuesheet.models.station;
