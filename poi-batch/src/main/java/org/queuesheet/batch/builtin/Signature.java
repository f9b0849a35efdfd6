package org.queuesheet.batch.builtin;

import java.util.ArrayList;
import java.util.List;

/**
 * The places of a function.
 *
 * @param repeated the places that may follow any number of times
 */
record Signature(int required, List<Functions.Takes> fixed, List<Functions.Takes> repeated) {
  /**
   * Reads a letter a place: V for a value, R for a range, A for an array. Small letters are
   * optional, and those in brackets repeat: SUMIFS is "RRV(rv)".
   */
  static Signature of(String places) {
    int required = 0;
    List<Functions.Takes> fixed = new ArrayList<>();
    List<Functions.Takes> repeated = new ArrayList<>();
    List<Functions.Takes> part = fixed;
    for (int i = 0; i < places.length(); i++) {
      required += Character.isUpperCase(places.charAt(i)) ? 1 : 0;
      switch (Character.toUpperCase(places.charAt(i))) {
        case 'V' -> part.add(Functions.Takes.VALUE);
        case 'R' -> part.add(Functions.Takes.RANGE);
        case 'A' -> part.add(Functions.Takes.ARRAY);
        default -> part = repeated;
      }
    }
    return new Signature(required, fixed, repeated);
  }

  boolean has(int place) {
    return place < fixed.size() || !repeated.isEmpty();
  }

  Functions.Takes at(int place) {
    return place < fixed.size()
        ? fixed.get(place)
        : repeated.get((place - fixed.size()) % repeated.size());
  }
}
