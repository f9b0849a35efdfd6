package org.queuesheet.batch.office;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.queuesheet.batch.BadInputException;

/** An installation of LibreOffice, by the folder that holds soffice and unopkg. */
public record LibreOffice(Path programs) {
  private static final String CHOICE = "QUEUESHEET_SOFFICE";
  private static final int LONGEST_SECONDS = 180;

  /** What a program printed, and whether it ended well. */
  public record Run(boolean succeeded, String output) {}

  public static LibreOffice find() {
    String chosen = System.getenv(CHOICE);
    Stream<Path> candidates =
        chosen != null
            ? Stream.of(Path.of(chosen))
            : Stream.concat(
                Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                    .filter(folder -> !folder.isEmpty())
                    .flatMap(
                        folder ->
                            Stream.of(Path.of(folder, "soffice"), Path.of(folder, "libreoffice"))),
                Stream.of(Path.of("/Applications/LibreOffice.app/Contents/MacOS/soffice")));
    return candidates
        .flatMap(soffice -> at(soffice).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "LibreOffice was not found. Install Calc and its Java support (on Debian and"
                        + " Ubuntu: libreoffice-calc and libreoffice-java-common), or set "
                        + CHOICE
                        + " to its soffice program."));
  }

  private static Optional<LibreOffice> at(Path soffice) {
    try {
      return Optional.ofNullable(soffice.toRealPath().getParent())
          .filter(folder -> Files.isExecutable(folder.resolve("unopkg")))
          .map(LibreOffice::new);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Whether it runs on its usual profile, for this user or with {@code anyUser} for anyone. */
  public boolean isOpen(boolean anyUser) {
    Optional<String> user = ProcessHandle.current().info().user();
    return ProcessHandle.allProcesses()
        .map(ProcessHandle::info)
        .filter(process -> process.command().orElse("").matches(".*[/\\\\]soffice(\\.bin)?"))
        .filter(process -> anyUser || process.user().equals(user))
        .anyMatch(process -> !process.commandLine().orElse("").contains("-env:UserInstallation="));
  }

  /** Runs one of its programs, with a time limit. Its output passes through {@code scratch}. */
  public Run run(Path scratch, String program, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(programs.resolve(program).toString()));
    command.addAll(arguments);
    Path log = scratch.resolve(program + ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process.getOutputStream().close();
    if (!process.waitFor(LONGEST_SECONDS, TimeUnit.SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new BadInputException(
          "LibreOffice's "
              + program
              + " did not finish in "
              + LONGEST_SECONDS
              + " seconds. Close LibreOffice and try again.");
    }
    return new Run(
        process.exitValue() == 0,
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
            .strip()
            .replaceAll("\\s+", " "));
  }
}
