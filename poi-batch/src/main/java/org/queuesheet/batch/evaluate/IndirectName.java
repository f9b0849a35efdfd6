package org.queuesheet.batch.evaluate;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Workbook;

/** Reads the text given to INDIRECT, where it is a name or a table reference. */
final class IndirectName {
  private IndirectName() {}

  /** The reference that the text stands for in a cell; empty if it is neither. */
  static Optional<Ptg> reference(Workbook workbook, Address cell, String text) {
    if (!isName(workbook, text, cell.sheet())) {
      // It would give an error that IFERROR hides, where Calc may find the file.
      OtherFiles.refuseIn(text);
      return Optional.empty();
    }
    FormulaText formula = FormulaText.parse(text);
    boolean isPlain =
        definition(workbook, formula.tokens().get(0), cell.sheet())
            .map(name -> workbook.rangeOf(name.formula()).isPresent())
            .orElse(true);
    if (!isPlain) {
      throw new BadInputException(
          "INDIRECT can take a name only if it stands directly for cells, and "
              + text
              + " does not.");
    }
    return Optional.of(Node.parse(Resolver.spellOut(workbook, cell, formula)).token());
  }

  static boolean isName(Workbook workbook, String text, int sheet) {
    List<Token> tokens = FormulaText.parse(text).tokens();
    return tokens.size() == 1
        && (definition(workbook, tokens.get(0), sheet).isPresent()
            || TableSelector.named(
                    workbook, tokens.get(0) instanceof Token.TablePart part ? part.table() : text)
                .isPresent());
  }

  /** After a sheet's name, Calc finds only a name of that sheet. */
  private static Optional<DefinedName> definition(Workbook workbook, Token token, int sheet) {
    if (!(token instanceof Token.Name name)) {
      return Optional.empty();
    }
    if (name.sheet().isNone()) {
      return workbook.name(name.name(), sheet);
    }
    int scope = workbook.sheetIndex(name.sheet().names("").get(0));
    return workbook.name(name.name(), scope).filter(found -> scope >= 0 && found.scope() == scope);
  }
}
