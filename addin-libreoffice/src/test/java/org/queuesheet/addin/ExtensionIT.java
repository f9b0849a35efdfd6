package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.FunctionArgument;
import com.sun.star.uno.UnoRuntime;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/** The extension as someone at the keyboard meets it. */
class ExtensionIT {
  /** Types a formula as a user does, in the names that Calc displays. */
  private static void type(Document document, int row, String formula) throws Exception {
    UnoRuntime.queryInterface(XPropertySet.class, document.cell(0, row, 1))
        .setPropertyValue("FormulaLocal", formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=ERLANGB(1;1)|0.5",
        "=erlangb(-1;1)|#NUM!",
        "=ERLANGB(\"x\";1)|#VALUE!",
        "=QUEUE(\"BUSY\";\"M/M/2\";1;1)|#N/A"
      })
  void aTypedFormulaGivesItsValueOrItsError(String formula, String shown) throws Exception {
    try (Document document = Calc.get().blank()) {
      type(document, 0, formula);
      assertThat(Document.shown(document.cell(0, 0, 1))).hasToString(shown);
    }
  }

  @Test
  void theWizardExplainsEveryFunctionAndArgument() throws Exception {
    XNameAccess wizard =
        Calc.get().service(XNameAccess.class, "com.sun.star.sheet.FunctionDescriptions");
    for (SheetFunction function : Catalog.all()) {
      Map<String, Object> entry =
          Arrays.stream((PropertyValue[]) wizard.getByName(function.name()))
              .collect(Collectors.toMap(field -> field.Name, field -> field.Value));
      assertThat(entry.get("Description")).isEqualTo(function.summary());
      assertThat((FunctionArgument[]) entry.get("Arguments"))
          .extracting(argument -> argument.Name + argument.IsOptional + argument.Description)
          .containsExactlyElementsOf(
              function.parameters().stream()
                  .map(
                      parameter ->
                          parameter.name().replace('_', ' ')
                              + parameter.isOptional()
                              + parameter.help())
                  .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"saved.xlsx", "saved.ods"})
  void aSavedWorkbookStillCalculates(String name) throws Exception {
    Path file = Calc.get().file(name);
    try (Document document = Calc.get().blank()) {
      document.cell(0, 0, 0).setValue(1);
      type(document, 0, "=ERLANGB(A1;1)");
      type(document, 1, "=MM1_TR(A1/4;1)");
      document.saveAs(file);
    }
    try (Document document = Calc.get().open(file)) {
      document.cell(0, 0, 0).setValue(2);
      assertThat(document.cell(0, 0, 1).getValue()).isCloseTo(0.2, within(1e-15));
      assertThat(document.cell(0, 1, 1).getValue()).isCloseTo(2, within(1e-15));
    }
  }
}
