package org.queuesheet.batch.office;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;

/**
 * Has one LibreOffice process, in a private profile, save a batch of xlsx workbooks in another
 * format. They wait in a temporary folder under their numbers, which no program takes for options.
 */
public final class Export implements AutoCloseable {
  /** Their names must fit on one command line, of 32,767 characters on Windows. */
  public static final int MOST_FILES = File.separatorChar == '\\' ? 3_000 : 20_000;

  private static final String FOLDER = "converted";
  private static final String PROOF = "proof";

  private final LibreOffice office;
  private final String format;
  private final Scratch scratch;
  private final boolean loadsExtension;
  private String failure = "";

  /** Calls of our functions survive only if LibreOffice has the {@code extension} loaded. */
  public Export(String format, @Nullable Path extension) throws IOException {
    this.format = format;
    office = LibreOffice.find();
    loadsExtension = extension != null;
    scratch = new Scratch();
    try {
      Files.createDirectories(file(FOLDER));
      if (extension != null) {
        Zips.unpack(extension, Files.createDirectories(file("extensions").resolve("queuesheet")));
        Files.writeString(file(PROOF + ".fods"), Proof.SHEET);
      }
    } catch (IOException e) {
      scratch.close();
      throw e;
    }
  }

  /** Where to write the workbook of that number. */
  public Path waiting(int number) {
    return file(number + ".xlsx");
  }

  /** Converts the workbooks of these numbers, and tells now and then how many are done. */
  public void convert(List<Integer> numbers, IntConsumer progress)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-env:UserInstallation=" + file("profile").toUri(),
                "--headless",
                "--convert-to",
                format,
                "--outdir",
                FOLDER));
    if (loadsExtension) {
      arguments.add(0, "-env:BUNDLED_EXTENSIONS=" + file("extensions").toUri());
      arguments.add(PROOF + ".fods");
    }
    numbers.forEach(number -> arguments.add(number + ".xlsx"));
    IntSupplier done =
        () -> {
          int count = (int) numbers.stream().filter(number -> Files.exists(output(number))).count();
          progress.accept(count);
          return count;
        };
    try {
      LibreOffice.Run run = office.runBatch(scratch.folder(), arguments, done);
      failure = "It said: " + StringUtils.right(run.output(), 200);
      if (!run.succeeded()) {
        dropLatest(numbers);
      }
    } catch (BadInputException stalled) {
      failure = stalled.sentence();
      dropLatest(numbers);
    }
    if (numbers.stream().noneMatch(number -> Files.exists(output(number)))) {
      throw new BadInputException(
          "LibreOffice made no "
              + format
              + " file. Is Calc (libreoffice-calc) installed? "
              + failure);
    }
    requireProof();
  }

  /** A process that did not end well may have left its last file half written. */
  private void dropLatest(List<Integer> numbers) throws IOException {
    Optional<Path> latest =
        numbers.stream().map(this::output).filter(Files::exists).reduce((one, later) -> later);
    if (latest.isPresent()) {
      Files.delete(latest.get());
    }
  }

  private void requireProof() throws IOException {
    Path proof = file(FOLDER).resolve(PROOF + "." + format);
    if (loadsExtension && !(Files.exists(proof) && Proof.holdsIn(proof))) {
      throw new BadInputException(
          "LibreOffice cannot run our functions, so nothing was written. "
              + Proof.NO_JAVA
              + " Or take --formulas portable or values, which need no Java.");
    }
  }

  /** The converted file; throws if there is none. */
  public Path converted(int number) {
    if (!Files.exists(output(number))) {
      throw new BadInputException("LibreOffice did not convert its workbook. " + failure);
    }
    return output(number);
  }

  private Path output(int number) {
    return file(FOLDER).resolve(number + "." + format);
  }

  private Path file(String name) {
    return scratch.folder().resolve(name);
  }

  @Override
  public void close() {
    scratch.close();
  }
}
