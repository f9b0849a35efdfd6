package org.queuesheet.sheet.catalog;

import java.util.stream.Stream;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Written;

/** Calls the network functions with arguments in text: commas part cells, and semicolons rows. */
final class NetworkCalls {

  private NetworkCalls() {}

  /** Such as {@code OPEN L 0 1,0 0,1;0,0 0.5,0.25}, where _ is a single blank cell. */
  static Grid call(String line) {
    return Written.call(
        Stream.of(("NETWORK_" + line).split(" "))
            .map(word -> word.equals("_") ? "" : word)
            .toList());
  }
}
