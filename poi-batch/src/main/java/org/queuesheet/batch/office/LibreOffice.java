package org.queuesheet.batch.office;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.queuesheet.batch.BadInputException;

/** An installation of LibreOffice, by the folder that holds soffice and unopkg. */
public record LibreOffice(Path programs) {
  private static final String CHOICE = "QUEUESHEET_SOFFICE";

  /** The soffice of Linux silently drops arguments past about 250. */
  private static final int MOST_ARGUMENTS = 240;

  /** With this status a new profile asks its launcher to start it again. */
  private static final int RESTART = 81;

  private static final int MOST_STARTS = 4;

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
                            Stream.of("soffice", "libreoffice", "soffice.exe")
                                .flatMap(name -> path(folder, name))),
                Stream.concat(
                    path("/Applications/LibreOffice.app/Contents/MacOS", "soffice"),
                    Stream.ofNullable(System.getenv("ProgramFiles"))
                        .flatMap(folder -> path(folder, "LibreOffice/program/soffice.exe"))));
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

  /** A PATH on Windows may hold what is no path. */
  private static Stream<Path> path(String folder, String name) {
    try {
      return Stream.of(Path.of(folder, name));
    } catch (InvalidPathException e) {
      return Stream.of();
    }
  }

  private static Optional<LibreOffice> at(Path soffice) {
    try {
      return Optional.ofNullable(soffice.toRealPath().getParent())
          .filter(folder -> Files.isExecutable(file(folder, "unopkg")))
          .map(LibreOffice::new);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** On Windows it is the .com program that waits and prints. */
  private static Path file(Path folder, String program) {
    Path console = folder.resolve(program + ".com");
    return Files.exists(console) ? console : folder.resolve(program);
  }

  /** Whether it runs on its usual profile, for this user or with {@code anyUser} for anyone. */
  public boolean isOpen(boolean anyUser) {
    Optional<String> user = ProcessHandle.current().info().user();
    return ProcessHandle.allProcesses()
        .map(ProcessHandle::info)
        .filter(process -> process.command().orElse("").matches(".*[/\\\\]soffice(\\.bin|\\.exe)?"))
        .filter(process -> anyUser || process.user().equals(user))
        .anyMatch(process -> !process.commandLine().orElse("").contains("-env:UserInstallation="));
  }

  /** Runs one of its programs, with a time limit. Its output passes through {@code scratch}. */
  public Run run(Path scratch, String program, List<String> arguments)
      throws IOException, InterruptedException {
    return run(scratch, program, arguments, () -> 0);
  }

  /** Runs soffice on any number of files. The time limit is on {@code progress} standing still. */
  Run runBatch(Path scratch, List<String> arguments, IntSupplier progress)
      throws IOException, InterruptedException {
    boolean skipsLauncher =
        arguments.size() > MOST_ARGUMENTS && Files.exists(programs.resolve("oosplash"));
    return run(scratch, skipsLauncher ? "soffice.bin" : "soffice", arguments, progress);
  }

  private Run run(Path scratch, String program, List<String> arguments, IntSupplier progress)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(file(programs, program).toString()));
    command.addAll(arguments);
    Path log = scratch.resolve(program + ".log");
    ProcessBuilder start =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    int status = RESTART;
    for (int starts = 0; status == RESTART && starts < MOST_STARTS; starts++) {
      status = Watch.exitStatus(start, progress);
    }
    return new Run(
        status == 0,
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
            .strip()
            .replaceAll("\\s+", " "));
  }
}
