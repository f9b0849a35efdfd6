package org.queuesheet.batch.fill;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.evaluate.CompiledWorkbook;
import org.queuesheet.batch.office.Export;
import org.queuesheet.batch.office.Extension;
import org.queuesheet.batch.portable.Rewriter;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.write.WholeFile;
import org.queuesheet.batch.write.WorkbookWriter;

/** Writes the workbooks of a fill, with the formulas and in the format that it asks for. */
final class Workbooks implements AutoCloseable {
  private final Request request;
  private final Formulas formulas;
  private final @Nullable Export export;
  private final Map<CompiledWorkbook, Rewriter> rewriters =
      Collections.synchronizedMap(new WeakHashMap<>());

  Workbooks(Request request, Workbook template, int scenarios) {
    this.request = request;
    // A page shows no formulas, and so needs no extension.
    formulas = request.format() == Format.PDF ? Formulas.VALUES : request.formulas();
    export =
        request.writesWorkbooks() && request.format() != Format.XLSX
            ? export(template, scenarios)
            : null;
  }

  private Export export(Workbook template, int scenarios) {
    String flag = "--format " + request.format().extension();
    if (scenarios > Export.MOST_FILES) {
      throw new BadInputException(
          "%s: %,d workbooks are past the limit of %,d in one run."
              .formatted(flag, scenarios, Export.MOST_FILES));
    }
    try {
      boolean needsExtension = formulas == Formulas.LIVE && Rewriter.hasCalls(template);
      return new Export(request.format().extension(), needsExtension ? Extension.file() : null);
    } catch (BadInputException e) {
      throw e.at(flag);
    } catch (IOException e) {
      throw BadInputException.cannot("prepare LibreOffice's folder", e);
    }
  }

  /** Whether the files are in place only after {@link #convert} and {@link #deliver}. */
  boolean areConverted() {
    return export != null;
  }

  /** Writes a calculated scenario, and returns what in it no longer follows the inputs. */
  List<String> write(
      int number, CompiledWorkbook compiled, Calculation calculation, Values values, Path file) {
    Rewriter.Result result =
        formulas == Formulas.LIVE
            ? new Rewriter.Result(values, List.of())
            : rewriters
                .computeIfAbsent(
                    compiled, key -> new Rewriter(key.workbook(), formulas == Formulas.PORTABLE))
                .rewrite(calculation, values);
    WorkbookWriter.write(
        result.values(), export == null ? file : export.waiting(number), request.force());
    return result.notices();
  }

  void convert(List<Integer> numbers, IntConsumer progress) {
    try {
      if (export != null && !numbers.isEmpty()) {
        export.convert(numbers, progress);
      }
    } catch (IOException e) {
      throw BadInputException.cannot("run LibreOffice", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException("The conversion was interrupted.");
    }
  }

  /** Puts a converted workbook in its place. */
  void deliver(int number, Path file) {
    Path converted = Objects.requireNonNull(export).converted(number);
    try (WholeFile whole = new WholeFile(file)) {
      Files.copy(converted, whole.stream());
      whole.finish(request.force());
    } catch (IOException e) {
      throw BadInputException.cannot("write " + file, e);
    }
  }

  @Override
  public void close() {
    if (export != null) {
      export.close();
    }
  }
}
