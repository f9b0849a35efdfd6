package org.queuesheet.batch.evaluate;

import java.util.regex.Pattern;
import org.queuesheet.batch.BadInputException;

/** Refuses the ways in which a formula can reach outside its workbook. */
final class OtherFiles {
  private static final String QUOTED_SHEET = "(?:'[^']*+')++";
  private static final String COLUMN_SELECTOR = "\\[(?:'.|[^'\\[\\]])*+]";

  /** Text, sheet names and table columns are matched too, so that no link is seen inside them. */
  private static final Pattern PIECE =
      Pattern.compile(
          String.join(
              "|",
              "\"[^\"]*+\"",
              // [1]Sheet!A1, [1]!name and [prices.xlsx]Sheet!A1
              "(\\[[^\\[\\]]++][\\p{L}\\p{N}_.:]*+!"
                  // 'file:///prices.ods'#$Sheet.A1, and what no sheet's name may hold
                  + "|"
                  + QUOTED_SHEET
                  + "#|'(?:[^'\\[/\\\\]|'')*+[\\[/\\\\][^']*+'"
                  // The DDE link application|topic!item
                  + "|\\|"
                  + "|\\b(?:DDE|WEBSERVICE|RTD)\\s*+\\()",
              QUOTED_SHEET,
              COLUMN_SELECTOR),
          Pattern.CASE_INSENSITIVE);

  private OtherFiles() {}

  static void refuseIn(String formula) {
    if (PIECE.matcher(formula).results().anyMatch(piece -> piece.group(1) != null)) {
      throw new BadInputException(
          "The formula links to another file or program, which the filler cannot follow. Copy the"
              + " values into this workbook.");
    }
  }
}
