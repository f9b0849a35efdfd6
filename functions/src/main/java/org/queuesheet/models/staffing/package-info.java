/**
 * Staffing a contact centre: {@code CallInterval} and {@code ChatInterval} for one interval in its
 * steady state, and {@code CallDay} for a day that carries its queue along.
 *
 * <pre>{@code
 * CallInterval morning = CallInterval.of(100, 1800, 180);
 * int agents = morning.agentsFor(0.8, 20);
 * int people = Shrinkage.headcount(agents, 0.3);
 * }</pre>
 */
package org.queuesheet.models.staffing;
