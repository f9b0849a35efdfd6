package org.queuesheet.addin.menu;

import java.util.List;

/** Keeps a message within what a message box can show. */
final class Wording {
  private static final int MOST_LISTED = 6;
  private static final int LONGEST_QUOTE = 200;

  private Wording() {}

  /** Such as "A1, A2 and A3". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    if (last >= MOST_LISTED) {
      return String.join(", ", items.subList(0, MOST_LISTED - 1))
          + " and "
          + (items.size() - MOST_LISTED + 1)
          + " more";
    }
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String shortened(String quote) {
    return quote.length() <= LONGEST_QUOTE ? quote : quote.substring(0, LONGEST_QUOTE) + "…";
  }
}
