package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A temporary folder that is also LibreOffice's home and holds its profile. */
final class Sandbox implements AutoCloseable {
  static final Path CHECKOUT = Path.of(System.getProperty("queuesheet.checkout"));
  private static final Path SOFFICE =
      Path.of(System.getenv().getOrDefault("QUEUESHEET_SOFFICE", "soffice"));

  /** unopkg refuses root. */
  private static final List<String> AS_NOBODY =
      List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

  private final Path home = shared(Files.createTempDirectory("queuesheet-benchmark"));

  Sandbox() throws IOException {}

  /** Opens a file to the user that LibreOffice runs as. */
  static Path shared(Path file) throws IOException {
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrwxrwx"));
  }

  Path file(String name) {
    return home.resolve(name);
  }

  /** The launcher, as a user runs it. */
  ProcessBuilder queuesheet(Object... arguments) {
    return process(List.of(CHECKOUT.resolve("bin/queuesheet").toString()), arguments);
  }

  /** One of LibreOffice's programs. */
  ProcessBuilder office(String program, Object... arguments) {
    List<String> command =
        new ArrayList<>(System.getProperty("user.name").equals("root") ? AS_NOBODY : List.of());
    command.add((program.equals("soffice") ? SOFFICE : SOFFICE.resolveSibling(program)).toString());
    ProcessBuilder builder = process(command, arguments);
    builder.command().add("-env:UserInstallation=" + file("profile").toUri());
    builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    builder.environment().put("HOME", home.toString());
    return builder;
  }

  private ProcessBuilder process(List<String> program, Object... arguments) {
    List<String> command = new ArrayList<>(program);
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .directory(home.toFile())
        .redirectOutput(file("output").toFile())
        .redirectError(file("errors").toFile());
  }

  /** Runs a process to its end, and gives the seconds from its start. */
  double run(ProcessBuilder process) throws IOException, InterruptedException {
    long start = System.nanoTime();
    int status = process.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    assertThat(status).as("%s: %s", process.command(), Files.readString(file("errors"))).isZero();
    return seconds;
  }

  /** What the latest process printed. */
  String output() throws IOException {
    return Files.readString(file("output"));
  }

  @Override
  public void close() throws IOException {
    FileUtils.deleteDirectory(home.toFile());
  }
}
