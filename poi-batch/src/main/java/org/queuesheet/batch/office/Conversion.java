package org.queuesheet.batch.office;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.FileFormat;
import org.queuesheet.batch.InputFiles;

/** Has LibreOffice save a workbook of another format as xlsx. */
public final class Conversion {
  private static final String FOLDER = "converted";

  private Conversion() {}

  /** Problems are worded about "it", for the caller to put the file's name in front. */
  public static byte[] toXlsx(byte[] file, FileFormat format) {
    LibreOffice office;
    try {
      office = LibreOffice.find();
    } catch (BadInputException e) {
      throw new BadInputException(
          "It is an %s file, which only LibreOffice can convert. %s Or save it as .xlsx."
              .formatted(format, e.sentence()));
    }
    try (Scratch scratch = new Scratch()) {
      // A copy under our own name, so that the user's is neither locked nor taken for an option.
      String copy = "workbook." + format;
      Files.write(scratch.folder().resolve(copy), file);
      // A private profile works while Calc is open, and runs no macros.
      String profile = "-env:UserInstallation=" + scratch.folder().resolve("profile").toUri();
      LibreOffice.Run run =
          office.run(
              scratch.folder(),
              "soffice",
              List.of(profile, "--headless", "--convert-to", "xlsx", "--outdir", FOLDER, copy));
      Path converted = scratch.folder().resolve(FOLDER).resolve("workbook.xlsx");
      if (!Files.exists(converted)) {
        throw new BadInputException(
            "LibreOffice could not convert it. It may be damaged or have a password, or Calc may not be installed. LibreOffice said: %s"
                .formatted(run.output()));
      }
      return InputFiles.read(converted);
    } catch (IOException e) {
      throw BadInputException.cannot("run LibreOffice", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException("Its conversion was interrupted.");
    }
  }
}
