/**
 * Staffing a contact centre, an interval at a time.
 *
 * <pre>{@code
 * CallInterval morning = CallInterval.of(100, 1800, 180);
 * int agents = morning.agentsFor(0.8, 20);
 * int people = Shrinkage.headcount(agents, 0.3);
 * }</pre>
 */
package org.queuesheet.models.staffing;
