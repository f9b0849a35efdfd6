package org.queuesheet.batch.evaluate;

import java.util.List;
import java.util.Optional;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** The settings of a workbook that change what Calc calculates. */
final class Settings {
  private Settings() {}

  static List<Finding> refusals(Workbook workbook) {
    boolean roundsAsShown =
        calculation(workbook)
            .filter(xml -> !xml.attribute("fullPrecision").isEmpty() && !xml.flag("fullPrecision"))
            .isPresent();
    return roundsAsShown ? List.of(Finding.PRECISION_AS_SHOWN) : List.of();
  }

  static boolean iterates(Workbook workbook) {
    return calculation(workbook).filter(xml -> xml.flag("iterate")).isPresent();
  }

  private static Optional<Element> calculation(Workbook workbook) {
    return Optional.ofNullable(workbook.xmlParts().get(workbook.mainPart()))
        .flatMap(main -> main.child("calcPr"));
  }
}
