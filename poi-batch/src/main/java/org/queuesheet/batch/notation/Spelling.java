package org.queuesheet.batch.notation;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names as people write them. */
public final class Spelling {
  private static final Pattern IGNORED =
      Pattern.compile("[\\p{InCombiningDiacriticalMarks}\\s\\h_]");

  private Spelling() {}

  /** Whether two names are the same but for case, spaces, underscores and accents. */
  public static boolean same(String one, String other) {
    return key(one).equals(key(other));
  }

  /** What is left of a name when case, spaces, underscores and accents are ignored. */
  public static String key(String name) {
    return IGNORED
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** The known name that a name is most likely a slip or a longer form of. */
  public static Optional<String> likely(String name, Collection<String> known) {
    String key = key(name);
    return known.stream()
        .filter(candidate -> isNear(key, key(candidate)))
        .min(
            Comparator.comparingInt(candidate -> Math.abs(key(candidate).length() - key.length())));
  }

  /** The end of a message about an unknown name: the likely one, or else all of them. */
  public static String hint(String name, Collection<String> known) {
    return likely(name, known)
        .map(meant -> "Did you mean " + meant + "?")
        .orElse(
            known.isEmpty() ? "There are none." : "There are: " + String.join(", ", known) + ".");
  }

  private static boolean isNear(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    return shorter >= 3
        && (one.contains(other)
            || other.contains(one)
            || new LevenshteinDistance(shorter >= 5 ? 2 : 1).apply(one, other) >= 0);
  }
}
