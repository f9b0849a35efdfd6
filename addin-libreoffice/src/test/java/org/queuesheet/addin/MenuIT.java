package org.queuesheet.addin;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XModel;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XCellAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.table.XCell;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.catalog.Catalog;

/** The menu's entries, run inside a LibreOffice that writes 0,5 for a half. */
class MenuIT {
  private static final PropertyValue[] NONE = {};

  @Test
  void theEntriesWorkInGermanAndOnlyTheyStartJava() throws Exception {
    try (Calc calc = new Calc(true, "de_DE.UTF-8")) {
      Document document =
          new Document(
              calc.desktop().loadComponentFromURL("private:factory/scalc", "_blank", 0, NONE));
      document.enter(new String[][] {{"=1+1", "=_xll.erlangb(1;A1/2)"}});
      Map<String, String> menu = entries(calc);
      assertThat(menu)
          .containsOnlyKeys("Explain This Cell", "Repair Formulas", "Function Reference");
      assertThat(document.cell("A1").getValue()).isEqualTo(2);
      assertThat(calc.runsJava()).isFalse();

      run(calc, document, menu.get("Repair Formulas"));
      assertThat(calc.runsJava()).isTrue();
      assertThat(document.cell("B1").getValue()).isEqualTo(0.5);

      queryInterface(XPropertySet.class, document.cell("A1"))
          .setPropertyValue("FormulaLocal", "=1,5*MM1_TR(ERLANGC(-2,5;0,5);1)");
      assertThat(ExplainIT.explain(calc, document, "A1"))
          .contains("ERLANGC(-2,5;0,5)\n", "but is -2.5.");

      run(calc, document, menu.get("Function Reference"));
      XModel reference =
          queryInterface(
              XModel.class, queryInterface(XDesktop.class, calc.desktop()).getCurrentComponent());
      XCell selected = queryInterface(XCell.class, reference.getCurrentSelection());
      assertThat(Document.shown(selected)).isEqualTo("MM1_TR");
      assertDescribesEveryFunction(new Document(reference));
    }
  }

  private static void assertDescribesEveryFunction(Document reference) throws Exception {
    assertThat(reference.isModified()).isFalse();
    for (SheetFunction function : Catalog.all()) {
      XCell heading = reference.named("about_" + function.name());
      int top = queryInterface(XCellAddressable.class, heading).getCellAddress().Row;
      int bottom = top + function.parameters().size() + 3;
      Object[][] rows =
          queryInterface(
                  XCellRangeData.class,
                  reference.sheet(1).getCellRangeByPosition(1, top, 1, bottom))
              .getDataArray();
      List<Object> entry = Arrays.stream(rows).map(row -> row[0]).toList();
      assertThat(entry.get(0)).isEqualTo(function.signature());
      assertThat((String) entry.get(1)).startsWith(function.summary());
      assertThat((String) entry.get(2)).endsWith(function.parameters().get(0).help());
      assertThat((String) entry.get(entry.size() - 2)).startsWith("=" + function.name() + "(");
      Object result = entry.get(entry.size() - 1);
      if (function.example().expected() instanceof Value.Numeric expected) {
        assertThat((Double) result)
            .as(function.name())
            .isCloseTo(expected.number(), within(1e-9 * Math.abs(expected.number())));
      } else {
        assertThat(new Value.Text((String) result)).isEqualTo(function.example().expected());
      }
    }
  }

  /** Each entry's URL by its title, as LibreOffice has registered them. */
  private static Map<String, String> entries(Calc calc) throws Exception {
    Object[] path = {
      Document.option(
          "nodepath", "/org.openoffice.Office.Addons/AddonUI/OfficeMenuBar/org.queuesheet/Submenu")
    };
    XNameAccess items =
        queryInterface(
            XNameAccess.class,
            calc.service(
                    XMultiServiceFactory.class, "com.sun.star.configuration.ConfigurationProvider")
                .createInstanceWithArguments(
                    "com.sun.star.configuration.ConfigurationAccess", path));
    Map<String, String> entries = new HashMap<>();
    for (String name : items.getElementNames()) {
      XNameAccess item = queryInterface(XNameAccess.class, items.getByName(name));
      entries.put(
          ((String) item.getByName("Title")).replace("~", ""), (String) item.getByName("URL"));
    }
    return entries;
  }

  /** With no screen, a message box closes at once. */
  private static void run(Calc calc, Document document, String url) throws Exception {
    Object frame =
        queryInterface(XModel.class, document.component()).getCurrentController().getFrame();
    calc.service(XDispatchHelper.class, "com.sun.star.frame.DispatchHelper")
        .executeDispatch(queryInterface(XDispatchProvider.class, frame), url, "", 0, NONE);
  }
}
