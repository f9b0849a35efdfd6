package org.queuesheet.models.network;

import org.queuesheet.models.Measure;

/**
 * A network with one class of customers, in its steady state. Only this library implements it, and
 * may add methods.
 */
public interface Network {
  /** The most nodes in a network of any kind. */
  int MOST_NODES = 1000;

  /** A measure of one node, whose times are for a visit, or with node 0 of the whole network. */
  double measure(Measure measure, long node);

  /** The mean visits of a customer, in all or in a cycle, to one node or with 0 to all. */
  double visits(long node);

  /** The share of time with exactly these counts at the nodes. */
  double probabilityOf(long[] state);

  /** Starts with "exact" or "approximate", and names the method. */
  String method();
}
