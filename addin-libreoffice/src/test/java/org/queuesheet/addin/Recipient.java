package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A spreadsheet program with no extension, in which someone changes a workbook's inputs. */
enum Recipient {
  CALC {
    @Override
    Path recalculated(Path workbook) throws Exception {
      Calc calc = plainCalc();
      Path copy = Files.copy(workbook, calc.file(UUID.randomUUID() + ".xlsx"));
      try (Document document = calc.open(copy)) {
        document.recalculateHard();
        return document.saveAs(calc.file(UUID.randomUUID() + ".xlsx"));
      }
    }
  },
  GNUMERIC {
    @Override
    Path recalculated(Path workbook) throws Exception {
      try (Sandbox sandbox = new Sandbox()) {
        sandbox.copyIn(workbook, "in.xlsx");
        Sandbox.Run run = sandbox.run(Map.of(), "ssconvert", "--recalc", "in.xlsx", "out.xlsx");
        assertThat(run.status()).as(run.output()).isZero();
        return Files.copy(
            sandbox.file("out.xlsx"), workbook.resolveSibling(UUID.randomUUID() + ".xlsx"));
      }
    }
  };

  private static Calc plain;

  abstract Path recalculated(Path workbook) throws Exception;

  static synchronized Calc plainCalc() throws Exception {
    if (plain == null) {
      plain = new Calc(false);
    }
    return plain;
  }

  /** The workbook after some cells are changed and this program has calculated all of it. */
  XSSFWorkbook after(Path workbook, Consumer<XSSFWorkbook> change) throws Exception {
    XSSFWorkbook changed = open(workbook);
    change.accept(changed);
    return open(
        recalculated(Filler.save(changed, workbook.resolveSibling(UUID.randomUUID() + ".xlsx"))));
  }

  static XSSFWorkbook open(Path file) throws IOException {
    ZipSecureFile.setMinInflateRatio(0);
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  /** A number, or text, or an error's code. */
  static Object shown(Cell cell) {
    if (cell == null) {
      return "";
    }
    return switch (cell.getCellType()) {
      case FORMULA -> Filler.cachedResult(cell);
      case NUMERIC -> cell.getNumericCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? 1.0 : 0.0;
      default -> cell.toString();
    };
  }

  static Cell cell(Sheet sheet, int row, int column) {
    return sheet.getRow(row) == null ? null : sheet.getRow(row).getCell(column);
  }

  /** To the promised 1e-8, or to 1e-12 where the value is next to 0. */
  static boolean agrees(Object shown, Object expected) {
    return shown instanceof Double number && expected instanceof Double exact
        ? Math.abs(number - exact) <= 1e-8 * Math.abs(exact)
            || (Math.abs(exact) < 1e-12 && Math.abs(number - exact) < 1e-12)
        : shown.equals(expected);
  }
}
