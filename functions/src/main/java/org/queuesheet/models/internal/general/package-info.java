/**
 * Queues in which neither arrivals nor services need be exponential. Not public API.
 *
 * <p>With one server the wait is the highest point of a random walk whose step is a service less a
 * gap. {@code ContourWait} finds it from the step's transform, which suits smooth service times;
 * {@code LatticeWalk} from the step on a lattice, which suits bounded ones. Inside the package,
 * times are in mean service times.
 */
package org.queuesheet.models.internal.general;
