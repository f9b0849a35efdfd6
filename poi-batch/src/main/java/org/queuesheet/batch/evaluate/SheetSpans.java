package org.queuesheet.batch.evaluate;

import java.util.Set;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.Functions;
import org.queuesheet.sheet.catalog.Catalog;

/** Refuses a reference such as Mon:Fri!B2 wherever only its first sheet would count. */
final class SheetSpans {
  private static final Set<String> PASS_IT_ON =
      Set.of("IF", "CHOOSE", "INDEX", "UnaryPlusPtg", "RangePtg", "IntersectionPtg");

  private SheetSpans() {}

  static void check(Node root) {
    refuse(root);
    for (Node call : root.all()) {
      for (int place = 0; place < call.operands().size(); place++) {
        if (PASS_IT_ON.contains(call.name())
            || Functions.takes(call.name(), place) != Functions.Takes.RANGE
            || Catalog.find(call.name()).isPresent()) {
          refuse(call.operands().get(place));
        }
      }
    }
  }

  private static void refuse(Node node) {
    if (node.token() instanceof Pxg3D reference
        && reference.getLastSheetName() != null
        && !reference.getLastSheetName().equalsIgnoreCase(reference.getSheetName())) {
      throw new BadInputException(
          "A reference across several sheets can stand only directly in SUM, MAX and their kin.");
    }
  }
}
