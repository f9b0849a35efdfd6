package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesheet.batch.cli.Console;
import org.queuesheet.batch.cli.Main;

/** The other host, driven through its command line. */
final class Filler {
  /** What Calc shows where it will not make a call at all. An xlsx file has no such codes. */
  private static final Set<Object> REFUSED_CALL = Set.of("Err:502", "Err:504");

  private Filler() {}

  /** What {@code eval -} prints for each formula. */
  static List<String> eval(List<String> formulas) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream in =
        new ByteArrayInputStream(String.join("\n", formulas).getBytes(StandardCharsets.UTF_8));
    Main.run(
        new Console(in, new PrintStream(out, true, StandardCharsets.UTF_8), System.err),
        "eval",
        "-");
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }

  /** How a command ended, and what it printed. */
  record Run(int status, String out, String err) {}

  static Run run(Stream<?> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    int status = Main.run(console, arguments.map(Object::toString).toArray(String[]::new));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Fills one workbook, and returns it. */
  static Path fill(Path workbook, Object... arguments) {
    Stream<Object> destination =
        Stream.of("--out", workbook.getParent(), "--name", workbook.getFileName());
    Run run =
        run(Stream.of(Stream.of("fill"), Stream.of(arguments), destination).flatMap(part -> part));
    assertThat(run.status()).as(run.err()).isZero();
    return workbook;
  }

  static Path save(XSSFWorkbook workbook, Path file) throws Exception {
    try (workbook;
        OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }

  /** Asserts that each formula's cached result in a workbook is what an open document shows. */
  static void assertShowsTheSame(Path workbook, Document document) throws Exception {
    List<String> differences = new ArrayList<>();
    int compared = 0;
    try (InputStream in = Files.newInputStream(workbook);
        XSSFWorkbook cached = new XSSFWorkbook(in)) {
      for (Sheet sheet : cached) {
        for (Row row : sheet) {
          for (Cell cell : row) {
            if (cell.getCellType() == CellType.FORMULA) {
              compared++;
              Object shown =
                  Document.shown(
                      document.cell(
                          cached.getSheetIndex(sheet), row.getRowNum(), cell.getColumnIndex()));
              if (!agree(cachedResult(cell), shown)) {
                differences.add(
                    "%s %s: filler %s, Calc %s%n"
                        .formatted(
                            cell.getAddress(), cell.getCellFormula(), cachedResult(cell), shown));
              }
            }
          }
        }
      }
    }
    assertThat(compared).isPositive();
    assertThat(differences).isEmpty();
  }

  static Object cachedResult(Cell cell) {
    return switch (cell.getCachedFormulaResultType()) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? 1.0 : 0.0;
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> cell.getNumericCellValue();
    };
  }

  /** The two add up long sums in different orders. */
  private static boolean agree(Object filler, Object calc) {
    return filler instanceof Double one && calc instanceof Double other
        ? Math.abs(one - other) <= 1e-13 * Math.abs(other)
        : filler.equals(REFUSED_CALL.contains(calc) ? "#VALUE!" : calc);
  }
}
