package org.queuesheet.addin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/**
 * A private home folder in which LibreOffice keeps its profile. Under root, programs run there as
 * an unprivileged user, because unopkg installs for root only by installing for everyone.
 */
final class Sandbox implements AutoCloseable {
  static final String SOFFICE = System.getenv().getOrDefault("QUEUESHEET_SOFFICE", "soffice");

  private static final List<String> AS_NOBODY =
      List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

  private final Path home;

  record Run(int status, String output) {}

  Sandbox() throws IOException {
    home = Files.createTempDirectory("queuesheet-test");
    Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
  }

  /** Makes a file readable by the sandbox's user, whatever the umask. */
  static Path share(Path file) throws IOException {
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  Path file(String name) {
    return home.resolve(name);
  }

  Path copyIn(Path source, String name) throws IOException {
    return share(Files.copy(source, file(name)));
  }

  Process start(Path log, Map<String, String> environment, String... command) throws IOException {
    List<String> full =
        new ArrayList<>(System.getProperty("user.name").equals("root") ? AS_NOBODY : List.of());
    full.addAll(List.of(command));
    ProcessBuilder builder = new ProcessBuilder(full).directory(home.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("XDG_") || name.startsWith("LC_"));
    builder.environment().putAll(Map.of("HOME", home.toString(), "LANG", "C.UTF-8"));
    builder.environment().putAll(environment);
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  Run run(Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(home, "run", ".log");
    Process process = start(log, environment, command);
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      stop(process);
      throw new IllegalStateException(List.of(command) + " did not end: " + Files.readString(log));
    }
    return new Run(process.exitValue(), Files.readString(log));
  }

  static void stop(Process process) {
    List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
    family.add(0, process.toHandle());
    family.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(home.toFile());
  }
}
