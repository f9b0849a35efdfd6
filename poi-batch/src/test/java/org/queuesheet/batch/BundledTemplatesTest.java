package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every bundled template. */
class BundledTemplatesTest extends Folder {
  static List<String> names() {
    return Run.of("new").ends(0).out().lines().map(line -> line.split("\\s", 2)[0]).toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void itsCheckFindsNothing(String name) {
    assertThat(Run.of("check", name).ends(0).out()).contains("Nothing was found");
  }

  @ParameterizedTest
  @MethodSource("names")
  void itsSampleFillsItWithNoDoubtAndEveryPartFitsItsSchema(String name) throws IOException {
    Run.of("new", name, folder.resolve("mine.xlsx")).ends(0);

    Run run = fill(name, folder.resolve("mine.csv"), "--quiet").ends(0);

    assertThat(run.err()).isEmpty();
    XSSFWorkbook filled = open(written().get(0));
    List<XmlError> faults = new ArrayList<>();
    List<XmlObject> parts =
        new ArrayList<>(
            List.of(
                filled.getCTWorkbook(),
                filled.getSheetAt(0).getDrawingPatriarch().getCharts().get(0).getCTChartSpace(),
                filled.getStylesSource().getCTStylesheet()));
    for (int index = 0; index < filled.getNumberOfSheets(); index++) {
      parts.add(withoutSpaceMarks(filled.getSheetAt(index).getCTWorksheet()));
      filled.getSheetAt(index).getTables().forEach(table -> parts.add(table.getCTTable()));
    }
    parts.forEach(part -> part.validate(new XmlOptions().setErrorListener(faults)));
    assertThat(faults).isEmpty();
  }

  /** XML allows xml:space on any text, but the schema does not list it. */
  private static XmlObject withoutSpaceMarks(XmlObject sheet) {
    try (XmlCursor cursor = sheet.newCursor()) {
      while (!cursor.toNextToken().isNone()) {
        if (cursor.isStart()) {
          cursor.removeAttribute(new QName(XMLConstants.XML_NS_URI, "space"));
        }
      }
    }
    return sheet;
  }
}
