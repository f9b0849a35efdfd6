package org.queuesheet.batch.fill;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.FilenameUtils;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.InputFiles;
import org.queuesheet.batch.bind.Spelling;
import org.queuesheet.batch.bind.Template;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.evaluate.CompiledWorkbook;
import org.queuesheet.batch.resize.TableResize;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.workbook.WorkbookReader;

/** A template that is known to calculate, compiled once for each size of its table. */
public final class LoadedTemplate {
  private static final int MOST_SIZES_KEPT = 64;

  private final String name;
  private final Template template;
  private final CompiledWorkbook asStored;
  private final Values defaults;
  private final Map<Size, CompiledWorkbook> resized = new ConcurrentHashMap<>();

  private record Size(int table, int rows) {}

  private LoadedTemplate(String name, byte[] file) {
    this.name = name;
    try {
      template = new Template(WorkbookReader.read(file));
      asStored = new CompiledWorkbook(template.workbook());
      defaults = new Values(template.workbook());
      new Calculation(asStored, defaults).calculateAll();
    } catch (BadInputException e) {
      throw e.at(name);
    }
  }

  /** Loads a file or, where there is none of that name, a bundled template. */
  static LoadedTemplate of(String fileOrName) {
    Path file = Path.of(fileOrName);
    boolean isBareWord = file.getNameCount() == 1 && !fileOrName.contains(".");
    return isBareWord && !Files.isRegularFile(file)
        ? bundled(fileOrName)
        : new LoadedTemplate(fileOrName, InputFiles.read(file));
  }

  public static LoadedTemplate bundled(String name) {
    if (!Bundled.summaries().containsKey(name)) {
      throw new BadInputException(
          "There is no template "
              + name
              + ". "
              + Spelling.hint(name, Bundled.summaries().keySet()));
    }
    return new LoadedTemplate(name, Bundled.workbook(name));
  }

  /** The template calculated with its own values. */
  public Values defaults() {
    return defaults;
  }

  /** As the user gave it. */
  String name() {
    return name;
  }

  /** The name without its folder and extension. */
  String stem() {
    return FilenameUtils.getBaseName(name);
  }

  Template template() {
    return template;
  }

  CompiledWorkbook asStored() {
    return asStored;
  }

  CompiledWorkbook withRows(int table, int rows) {
    if (resized.size() > MOST_SIZES_KEPT) {
      resized.clear();
    }
    Workbook workbook = template.workbook();
    try {
      return resized.computeIfAbsent(
          new Size(table, rows),
          size ->
              new CompiledWorkbook(
                  TableResize.apply(workbook, workbook.tables().get(table), rows)));
    } catch (BadInputException e) {
      throw e.at(name);
    }
  }
}
