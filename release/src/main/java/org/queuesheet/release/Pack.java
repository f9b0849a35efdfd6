package org.queuesheet.release;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.queuesheet.batch.cli.Console;
import org.queuesheet.batch.cli.Main;
import org.queuesheet.batch.fill.Bundled;

/** Says what goes where in the archive. It runs on the program's own class path. */
public final class Pack {
  private final Path checkout;
  private final Zip zip = new Zip();

  private Pack(Path checkout) {
    this.checkout = checkout;
  }

  /** Takes the checkout, Maven's local repository and the archive to write. */
  public static void main(String[] args) throws IOException {
    Path archive = Path.of(args[2]);
    Pack pack = new Pack(Path.of(args[0]).toRealPath());
    pack.addLaunchers();
    pack.addProgram(Path.of(args[1]));
    pack.addTemplates(archive.resolveSibling("templates"));
    pack.addManual();
    pack.zip.write(archive, FilenameUtils.getBaseName(archive.toString()));
  }

  /** Line ends are set here, since a checkout may have been given others. */
  private void addLaunchers() throws IOException {
    zip.addExecutable("bin/queuesheet", lines("bin/queuesheet", "\n"));
    zip.add("bin/queuesheet.cmd", lines("bin/queuesheet.cmd", "\r\n"));
    zip.add("bin/jvm.options", lines("bin/jvm.options", "\n"));
  }

  private void addProgram(Path repository) throws IOException {
    Path program = checkout.resolve("poi-batch/target/queuesheet.jar");
    zip.add("queuesheet.jar", program);
    zip.add("queuesheet.oxt", checkout.resolve("addin-libreoffice/target/queuesheet.oxt"));
    List<Library> others = new ArrayList<>();
    for (String name : librariesOf(program)) {
      Path jar = onClassPath(FilenameUtils.getName(name));
      zip.add(name, jar);
      if (!name.startsWith("lib/queuesheet-")) {
        others.add(Library.of(jar, repository));
      }
    }
    Notices.of(others).forEach((name, text) -> zip.add("licenses/" + name, text));
  }

  /** As {@code queuesheet new} writes them, which is with their results. */
  private void addTemplates(Path scratch) throws IOException {
    FileUtils.deleteDirectory(scratch.toFile());
    PrintStream unheard =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Console console = new Console(InputStream.nullInputStream(), unheard, System.err);
    for (String name : Bundled.summaries().keySet()) {
      if (Main.run(console, "new", name, scratch.resolve(name + ".xlsx").toString()) != 0) {
        throw new IOException("The template " + name + " was not written.");
      }
    }
    for (Path file : filesIn(scratch)) {
      String name = file.getFileName().toString();
      zip.add((name.endsWith(".xlsx") ? "templates/" : "templates/samples/") + name, file);
    }
  }

  private void addManual() throws IOException {
    zip.add("README.md", checkout.resolve("README.md"));
    for (Path file : filesIn(checkout.resolve("docs"))) {
      zip.add(FilenameUtils.separatorsToUnix(checkout.relativize(file).toString()), file);
    }
  }

  private byte[] lines(String file, String lineEnd) throws IOException {
    return (String.join(lineEnd, Files.readAllLines(checkout.resolve(file))) + lineEnd)
        .getBytes(StandardCharsets.UTF_8);
  }

  private static List<String> librariesOf(Path program) throws IOException {
    try (JarFile jar = new JarFile(program.toFile())) {
      Attributes manifest = jar.getManifest().getMainAttributes();
      return List.of(manifest.getValue(Attributes.Name.CLASS_PATH).split(" "));
    }
  }

  private static Path onClassPath(String name) throws IOException {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(entry -> entry.endsWith(name))
        .findFirst()
        .orElseThrow(
            () -> new IOException("The program needs " + name + ", which Maven left out."));
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> Files.isRegularFile(file) && !file.toFile().isHidden()).toList();
    }
  }
}
