package org.queuesheet.release;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The archive's {@code licenses} folder: a list of the libraries, and a folder of texts for each.
 */
final class Notices {
  private static final String HEADING =
      """
      Queuesheet comes with these libraries, unchanged, in lib/. Some are in queuesheet.oxt too.
      Each has a folder here with its licence and notices, which also cover any code that it took
      from others. Where a jar holds no text, the folder has that of the licence its pom names.
      """;

  private static final String APACHE_2 = "(?i)(The )?Apache\\b.*\\b2\\.0";

  private Notices() {}

  /** Each file by its name. Throws if a library's licence or its text is not known. */
  static SortedMap<String, byte[]> of(List<Library> libraries) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    StringBuilder list = new StringBuilder(HEADING);
    for (Library library :
        libraries.stream()
            .sorted(Comparator.comparing(Library::stem, String.CASE_INSENSITIVE_ORDER))
            .toList()) {
      if (library.licences().isEmpty()) {
        throw refusal(library, "names no licence in its pom");
      }
      library.texts().forEach((name, text) -> files.put(library.stem() + "/" + name, text));
      if (!library.hasLicenceText()) {
        files.put(library.stem() + "/LICENSE.txt", standardText(library, libraries));
      }
      list.append(
          "\n%s.jar\n  %s\n  %s\n"
              .formatted(
                  library.stem(), library.coordinates(), String.join("; ", library.licences())));
    }
    files.put("THIRD-PARTY.txt", list.toString().getBytes(StandardCharsets.UTF_8));
    return files;
  }

  /** The Apache licence names no holder, so one library's plain copy of it serves another. */
  private static byte[] standardText(Library library, List<Library> all) {
    if (!library.licences().stream().allMatch(name -> name.matches(APACHE_2))) {
      throw refusal(library, "holds no text of " + library.licences());
    }
    return all.stream()
        .flatMap(other -> other.texts().entrySet().stream())
        .map(Map.Entry::getValue)
        .filter(Notices::isPlainApache)
        .findFirst()
        .orElseThrow(() -> refusal(library, "holds no licence text, and no other jar has it"));
  }

  /** With nothing appended, and the appendix's blanks not filled in. */
  private static boolean isPlainApache(byte[] file) {
    String text = new String(file, StandardCharsets.UTF_8).strip().replaceAll("\\s+", " ");
    return text.startsWith("Apache License Version 2.0")
        && text.contains("[name of copyright owner]")
        && text.indexOf("limitations under the License.")
                + "limitations under the License.".length()
            == text.length();
  }

  private static IllegalStateException refusal(Library library, String fault) {
    return new IllegalStateException(
        "%s %s, so it cannot be released. Drop it, or give Notices its licence."
            .formatted(library.coordinates(), fault));
  }
}
