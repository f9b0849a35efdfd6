/**
 * Networks of queues whose steady state is a product over their nodes.
 *
 * <ul>
 *   <li>{@link org.queuesheet.models.network.OpenNetwork}: customers come from outside and leave.
 *   <li>{@link org.queuesheet.models.network.ClosedNetwork}: a fixed population goes round.
 *   <li>{@link org.queuesheet.models.network.MixedNetwork}: several classes, each open or closed.
 *   <li>{@link org.queuesheet.models.network.PacketNetwork}: the mean delay over a set of links.
 * </ul>
 *
 * <p>Nodes and classes count from 1, and 0 asks for the whole. In {@code servers}, {@link
 * Double#POSITIVE_INFINITY} makes a delay node, where nobody waits.
 */
package org.queuesheet.models.network;
