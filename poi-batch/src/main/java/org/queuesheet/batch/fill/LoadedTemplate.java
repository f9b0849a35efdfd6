package org.queuesheet.batch.fill;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.bind.Template;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.evaluate.CompiledWorkbook;
import org.queuesheet.batch.resize.ResizeAudit;
import org.queuesheet.batch.resize.TableResize;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;

/** A template that is known to calculate, compiled once for each size of its tables. */
public final class LoadedTemplate {
  private static final int MOST_SIZES_KEPT = 64;

  private final String name;
  private final Template template;
  private final CompiledWorkbook asStored;
  private final Values defaults;
  private final Map<Map<Integer, Integer>, CompiledWorkbook> resized = new ConcurrentHashMap<>();

  private LoadedTemplate(String name, Template template) {
    this.name = name;
    this.template = template;
    try {
      for (Finding finding : template.lostInConversion()) {
        if (finding.severity() == Finding.Severity.STOPS) {
          throw new BadInputException(finding.toString());
        }
      }
      asStored = new CompiledWorkbook(template.workbook());
      defaults = new Values(template.workbook());
      new Calculation(asStored, defaults).calculateAll();
    } catch (BadInputException e) {
      throw e.at(name);
    }
  }

  static LoadedTemplate of(String fileOrName) {
    return new LoadedTemplate(fileOrName, TemplateFile.read(fileOrName));
  }

  public static LoadedTemplate bundled(String name) {
    return new LoadedTemplate(name, TemplateFile.bundled(name));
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

  /** What may mislead in a fill of these tables. */
  List<String> doubts(Collection<Integer> tables) {
    Workbook workbook = template.workbook();
    return Stream.concat(
            template.lostInConversion().stream(),
            tables.stream()
                .flatMap(table -> ResizeAudit.of(workbook, workbook.tables().get(table)).stream()))
        .filter(finding -> finding.severity() == Finding.Severity.MISLEADS)
        .map(finding -> name + ": " + finding)
        .toList();
  }

  /** With the given number of rows in each table, by the table's index. */
  CompiledWorkbook withRows(SortedMap<Integer, Integer> sizes) {
    if (sizes.isEmpty()) {
      return asStored;
    }
    if (resized.size() > MOST_SIZES_KEPT) {
      resized.clear();
    }
    try {
      return resized.computeIfAbsent(sizes, key -> new CompiledWorkbook(resize(sizes)));
    } catch (BadInputException e) {
      throw e.at(name);
    }
  }

  private Workbook resize(SortedMap<Integer, Integer> sizes) {
    Workbook workbook = template.workbook();
    for (Map.Entry<Integer, Integer> size : sizes.entrySet()) {
      workbook = TableResize.apply(workbook, workbook.tables().get(size.getKey()), size.getValue());
    }
    return workbook;
  }
}
