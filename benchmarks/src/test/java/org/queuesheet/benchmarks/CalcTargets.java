package org.queuesheet.benchmarks;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XNameContainer;
import com.sun.star.script.XLibraryContainer;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.queuesheet.benchmarks.Result.Target;

/** The targets for the extension: a hard recalculation of a column of Erlang B at 100 servers. */
final class CalcTargets {
  private static final int ROWS = 20_000;
  private static final int SERVERS = 100;
  private static final String RESULTS = "B1:B" + ROWS;
  private static final String MACRO =
      """
      Function BasicErlangB(servers As Long, load As Double) As Double
        Dim lost As Double, n As Long
        lost = 1
        For n = 1 To servers
          lost = load * lost / (n + load * lost)
        Next n
        BasicErlangB = lost
      End Function
      """;

  private CalcTargets() {}

  static List<Result> cells(Sandbox folder) throws Exception {
    try (Calc calc = new Calc(folder, extension(folder), IdleAddIn.pack(folder.file("idle.oxt")))) {
      Object ours = withCells(loads(calc), "QS.ERLANGB");
      Object idle = withCells(loads(calc), "PEER.IDLE");
      Race race = Race.of(9, () -> recalculate(ours), () -> recalculate(idle));
      check(ours, row -> Textbook.erlangB(SERVERS, load(row)));
      check(idle, row -> 1);
      return List.of(
          race.result(
              "20,000 cells of `ERLANGB`", "a Java add-in that does nothing", Target.within(1.2)));
    }
  }

  static List<Result> array(Sandbox folder) throws Exception {
    try (Calc calc = new Calc(folder, extension(folder))) {
      Object ours = loads(calc);
      Calc.cells(XArrayFormulaRange.class, ours, RESULTS)
          .setArrayFormula("=QS.ERLANGB(%d;A1:A%d)".formatted(SERVERS, ROWS));
      Object basic = withCells(withMacro(loads(calc)), "BASICERLANGB");
      Race race = Race.of(5, () -> recalculate(ours), () -> recalculate(basic));
      check(ours, row -> Textbook.erlangB(SERVERS, load(row)));
      check(basic, row -> Textbook.erlangB(SERVERS, load(row)));
      return List.of(
          race.result(
              "the same as one array call", "a Basic macro, cell by cell", Target.faster(50)));
    }
  }

  private static Path extension(Sandbox folder) throws IOException {
    return Files.copy(
        Sandbox.CHECKOUT.resolve("addin-libreoffice/target/queuesheet.oxt"),
        folder.file("queuesheet.oxt"));
  }

  private static double load(int row) {
    return 60 + 60.0 * row / ROWS;
  }

  private static Object loads(Calc calc) throws Exception {
    Object document = calc.blank();
    queryInterface(XCalculatable.class, document).enableAutomaticCalculation(false);
    Object[][] loads = new Object[ROWS][];
    Arrays.setAll(loads, row -> new Object[] {load(row)});
    Calc.cells(XCellRangeData.class, document, "A1:A" + ROWS).setDataArray(loads);
    return document;
  }

  private static Object withCells(Object document, String function) throws Exception {
    String[][] formulas = new String[ROWS][];
    Arrays.setAll(
        formulas, row -> new String[] {"=%s(%d;A%d)".formatted(function, SERVERS, row + 1)});
    Calc.cells(XCellRangeFormula.class, document, RESULTS).setFormulaArray(formulas);
    return document;
  }

  private static Object withMacro(Object document) throws Exception {
    XLibraryContainer libraries =
        queryInterface(
            XLibraryContainer.class,
            queryInterface(XPropertySet.class, document).getPropertyValue("BasicLibraries"));
    Object library =
        libraries.hasByName("Standard")
            ? libraries.getByName("Standard")
            : libraries.createLibrary("Standard");
    queryInterface(XNameContainer.class, library).insertByName("Erlang", MACRO);
    return document;
  }

  private static double recalculate(Object document) {
    XCalculatable sheet = queryInterface(XCalculatable.class, document);
    long start = System.nanoTime();
    sheet.calculateAll();
    return (System.nanoTime() - start) / 1e9;
  }

  private static void check(Object document, IntToDoubleFunction expected) throws Exception {
    Object[][] results = Calc.cells(XCellRangeData.class, document, RESULTS).getDataArray();
    for (int row = 0; row < ROWS; row++) {
      assertThat((Double) results[row][0])
          .isCloseTo(expected.applyAsDouble(row), withinPercentage(1e-8));
    }
  }
}
