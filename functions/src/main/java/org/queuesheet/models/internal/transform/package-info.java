/**
 * One server with Poisson arrivals, solved through Laplace transforms. Not public API.
 *
 * <p>A {@code Feed} is the arriving work, in a unit near the mean service time, and its {@code
 * Service} gives the transforms. {@code Delay}, {@code BusyTime} and {@code TransientWork} first
 * take out the jumps and kinks that they know exactly, and hand the smoother rest to an {@code
 * Inversion}. Every inverted number is an {@code Computed}, and is refused if its error is too
 * large.
 */
package org.queuesheet.models.internal.transform;
