package org.queuesheet.batch.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.Deflater;
import org.apache.commons.collections4.map.AbstractReferenceMap.ReferenceStrength;
import org.apache.commons.collections4.map.ReferenceIdentityMap;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.workbook.Packed;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Writes calculated scenarios as xlsx files. What they share is prepared once for a workbook. */
public final class WorkbookWriter {
  /** A sheet with more XML than this is streamed in pieces, and nothing of it is kept. */
  private static final int MOST_BYTES_KEPT = 1 << 20;

  private static final int BYTES_A_PIECE = 1 << 16;

  /** A writer goes with its workbook, or sooner if memory runs short. */
  private static final Map<Workbook, WorkbookWriter> PREPARED =
      Collections.synchronizedMap(
          new ReferenceIdentityMap<>(ReferenceStrength.WEAK, ReferenceStrength.SOFT));

  private final Map<String, Part> parts = new ConcurrentHashMap<>();

  /** Writes a scenario's form of one zip entry. */
  @FunctionalInterface
  private interface Part {
    void write(Values values, ZipWriter zip) throws IOException;
  }

  private WorkbookWriter() {}

  public static void write(Values values, Path file, boolean replace) {
    WorkbookWriter writer =
        PREPARED.computeIfAbsent(values.workbook(), any -> new WorkbookWriter());
    try (WholeFile whole = new WholeFile(file)) {
      writer.write(values, new ZipWriter(whole.stream()));
      whole.finish(replace);
    } catch (IOException e) {
      throw BadInputException.cannot("write " + file, e);
    }
  }

  private void write(Values values, ZipWriter zip) throws IOException {
    Workbook workbook = values.workbook();
    for (String name : workbook.archive().parts()) {
      parts.computeIfAbsent(name, absent -> prepare(workbook, name)).write(values, zip);
    }
    zip.finish();
  }

  private static Part prepare(Workbook workbook, String name) {
    Element xml = workbook.xmlParts().get(name);
    if (xml != null && (xml.is("chartSpace") || xml.is("wsDr"))) {
      return filled(name, ChartCaches.stencil(xml, workbook));
    }
    if (xml != null) {
      StringBuilder content = new StringBuilder(Element.DECLARATION);
      xml.appendTo(content);
      return fixed(name, content);
    }
    String text = workbook.textParts().get(name);
    if (text != null) {
      return fixed(name, text);
    }
    for (int index = 0; index < workbook.sheets().size(); index++) {
      if (workbook.sheets().get(index).part().equals(name)) {
        return sheet(workbook.sheets().get(index), index);
      }
    }
    return stored(name);
  }

  private static Part sheet(Sheet sheet, int index) {
    String name = sheet.part();
    SheetStencil pieces = new SheetStencil(sheet, index);
    Stencil first = pieces.next(MOST_BYTES_KEPT);
    Part changed =
        pieces.hasNext() ? (values, zip) -> stream(values, index, zip) : filled(name, first);
    Part stored = stored(name);
    return sheet.isAsStored()
        ? (values, zip) -> (values.touches(index) ? changed : stored).write(values, zip)
        : changed;
  }

  private static void stream(Values values, int index, ZipWriter zip) throws IOException {
    Sheet sheet = values.workbook().sheets().get(index);
    try (OutputStream out = zip.open(sheet.part(), Deflater.BEST_SPEED)) {
      for (SheetStencil pieces = new SheetStencil(sheet, index); pieces.hasNext(); ) {
        pieces.next(BYTES_A_PIECE).filled(values).writeTo(out);
      }
    }
  }

  private static Part filled(String name, Stencil stencil) {
    return (values, zip) -> zip.add(name, ZipWriter.pack(stencil.filled(values)));
  }

  private static Part fixed(String name, CharSequence text) {
    Packed content = ZipWriter.pack(text);
    return (values, zip) -> zip.add(name, content);
  }

  private static Part stored(String name) {
    return (values, zip) -> zip.add(name, values.workbook().archive().packed(name));
  }
}
