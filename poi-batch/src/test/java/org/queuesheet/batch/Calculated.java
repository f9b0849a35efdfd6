package org.queuesheet.batch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.evaluate.CompiledWorkbook;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.resize.TableResize;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.workbook.WorkbookReader;

/** A draft and its calculation, with no command line between. Addresses are on the first sheet. */
final class Calculated {
  final Workbook workbook;
  final Values values;
  final Calculation calculation;

  Calculated(Draft draft) throws IOException {
    this(read(draft));
  }

  Calculated(Workbook workbook) {
    this(new CompiledWorkbook(workbook));
  }

  Calculated(CompiledWorkbook compiled) {
    workbook = compiled.workbook();
    values = new Values(workbook);
    calculation = new Calculation(compiled, values);
  }

  /** With the draft's first table grown to some rows. */
  static Calculated grown(Draft draft, int rows) throws IOException {
    Workbook stored = read(draft);
    return new Calculated(TableResize.apply(stored, stored.tables().get(0), rows));
  }

  static Workbook read(Draft draft) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    draft.workbook.write(file);
    return WorkbookReader.read(file.toByteArray());
  }

  static Address address(String text) {
    Area cell = Area.parse(text);
    return new Address(0, cell.top(), cell.left());
  }

  ValueEval value(String address) {
    return calculation.value(address(address));
  }
}
