package org.queuesheet.batch.fill;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.FileFormat;
import org.queuesheet.batch.InputFiles;
import org.queuesheet.batch.bind.Template;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.batch.office.Conversion;
import org.queuesheet.batch.office.OdsSettings;
import org.queuesheet.batch.parts.StreamedParts;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.workbook.WorkbookReader;

/** Finds a template by the name that the user gave, and reads it. */
public final class TemplateFile {
  private TemplateFile() {}

  /** Reads a file or, where there is none of that name, a bundled template. */
  public static Template read(String fileOrName) {
    Path file = Path.of(fileOrName);
    boolean isBareWord = file.getNameCount() == 1 && !fileOrName.contains(".");
    return isBareWord && !Files.isRegularFile(file)
        ? bundled(fileOrName)
        : read(fileOrName, InputFiles.read(file));
  }

  static Template bundled(String name) {
    if (!Bundled.summaries().containsKey(name)) {
      throw new BadInputException(
          "There is no template "
              + name
              + ". "
              + Spelling.hint(name, Bundled.summaries().keySet()));
    }
    return read(name, Bundled.workbook(name));
  }

  private static Template read(String name, byte[] file) {
    try {
      FileFormat format = InputFiles.content(file).format();
      return switch (format) {
        case ODS -> fromOds(file);
        case XLS -> new Template(WorkbookReader.read(Conversion.toXlsx(file, format)), List.of());
        default -> new Template(WorkbookReader.read(file), List.of());
      };
    } catch (IOException e) {
      throw BadInputException.cannot("read " + name, e);
    } catch (BadInputException e) {
      throw e.at(name);
    }
  }

  private static Template fromOds(byte[] file) throws IOException {
    // Opened first, so that LibreOffice is not given a file that unpacks past the limit.
    try (StreamedParts parts = new StreamedParts(InputFiles.content(file))) {
      Workbook converted = WorkbookReader.read(Conversion.toXlsx(file, FileFormat.ODS));
      return new Template(converted, new OdsSettings(parts).lostIn(converted));
    }
  }
}
