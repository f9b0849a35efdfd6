package org.queuesheet.batch.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.office.LibreOffice;

/** LibreOffice's tool for extensions, working on this user's or on those shared by all. */
record Unopkg(LibreOffice office, Path scratch, boolean isShared) {
  static final String IDENTIFIER = "org.queuesheet";

  private static final String FILE = "queuesheet.oxt";
  private static final Pattern LISTED =
      Pattern.compile("Identifier: " + Pattern.quote(IDENTIFIER) + "\\s+Version: (\\S+)");

  Optional<String> installedVersion() throws IOException, InterruptedException {
    // Output in UTF-16, as Windows programs may write it, reads as ASCII with zeros between.
    String list = run("list").output().replace("\0", "");
    return LISTED.matcher(list).results().findFirst().map(entry -> entry.group(1));
  }

  /** Replaces any version that is there. */
  void add(Path extension) throws IOException, InterruptedException {
    // Under a plain name, no space, accent or drive letter has to survive a launcher script.
    Files.copy(extension, scratch.resolve(FILE));
    require(run("add", "--force", FILE), "take");
  }

  void remove() throws IOException, InterruptedException {
    require(run("remove", IDENTIFIER), "remove");
  }

  private LibreOffice.Run run(String command, String... operands)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(command));
    if (isShared) {
      arguments.add("--shared");
    }
    arguments.addAll(List.of(operands));
    return office.run(scratch, "unopkg", arguments);
  }

  private static void require(LibreOffice.Run run, String verb) {
    if (!run.succeeded()) {
      throw new BadInputException(
          "LibreOffice did not " + verb + " the extension. It said: " + run.output());
    }
  }
}
