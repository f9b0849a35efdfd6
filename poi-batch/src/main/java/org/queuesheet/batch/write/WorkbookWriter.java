package org.queuesheet.batch.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Writes one calculated scenario as an xlsx file. */
public final class WorkbookWriter {
  /** One date for every entry, so that the same scenario always gives the same bytes. */
  private static final long ENTRY_TIME =
      LocalDateTime.of(2000, 1, 1, 0, 0).atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();

  private WorkbookWriter() {}

  public static void write(Values values, Path file, boolean replace) {
    try (WholeFile whole = new WholeFile(file)) {
      write(values, whole.stream());
      whole.finish(replace);
    } catch (IOException e) {
      throw BadInputException.cannot("write " + file, e);
    }
  }

  private static void write(Values values, OutputStream out) throws IOException {
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (String part : values.workbook().archive().parts()) {
        writePart(values, entry(part), zip);
      }
    }
  }

  static ZipArchiveEntry entry(String part) {
    ZipArchiveEntry entry = new ZipArchiveEntry(part);
    entry.setTime(ENTRY_TIME);
    return entry;
  }

  private static void writePart(Values values, ZipArchiveEntry entry, ZipArchiveOutputStream zip)
      throws IOException {
    Workbook workbook = values.workbook();
    String part = entry.getName();
    int sheet = changedSheet(values, part);
    Element xml = workbook.xmlParts().get(part);
    String text = workbook.textParts().get(part);
    if (sheet < 0 && xml == null && text == null) {
      workbook.archive().copy(part, entry, zip);
      return;
    }
    zip.putArchiveEntry(entry);
    if (xml != null) {
      StringBuilder content = new StringBuilder(Element.DECLARATION);
      (xml.is("chartSpace") || xml.is("wsDr") ? ChartCaches.refreshed(xml, values) : xml)
          .appendTo(content);
      zip.write(content.toString().getBytes(StandardCharsets.UTF_8));
    } else if (text != null) {
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    } else {
      new SheetWriter(values, sheet, zip).write();
    }
    zip.closeArchiveEntry();
  }

  /** The sheet that a part holds, if it differs from the stored one; else -1. */
  private static int changedSheet(Values values, String part) {
    for (int index = 0; index < values.workbook().sheets().size(); index++) {
      Sheet sheet = values.workbook().sheets().get(index);
      if (sheet.part().equals(part) && (!sheet.isAsStored() || values.touches(index))) {
        return index;
      }
    }
    return -1;
  }
}
