package org.queuesheet.models.chain;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The sets of states that a chain never leaves, and within which every state leads to all. */
final class ClosedSets {
  private ClosedSets() {}

  /** Each set's states in order, and the sets in the order of their first states. */
  static List<int[]> of(double[][] moves) {
    BitSet[] reach = reach(moves);
    return IntStream.range(0, moves.length)
        .filter(i -> reach[i].nextSetBit(0) == i)
        .filter(i -> reach[i].stream().allMatch(j -> reach[j].get(i)))
        .mapToObj(i -> reach[i].stream().toArray())
        .toList();
  }

  /** Warshall's transitive closure. */
  private static BitSet[] reach(double[][] moves) {
    BitSet[] reach = new BitSet[moves.length];
    for (int i = 0; i < moves.length; i++) {
      reach[i] = new BitSet(moves.length);
      for (int j = 0; j < moves.length; j++) {
        reach[i].set(j, i == j || moves[i][j] > 0);
      }
    }
    for (int via = 0; via < moves.length; via++) {
      for (BitSet reached : reach) {
        if (reached.get(via)) {
          reached.or(reach[via]);
        }
      }
    }
    return reach;
  }
}
