package org.queuesheet.batch.portable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.FormulaElements;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Takes our functions out of the formulas that are not in cells: names, rules and tables. */
final class Surroundings {
  private static final Set<String> TABLE_FORMULAS =
      Set.of("calculatedColumnFormula", "totalsRowFormula");

  private final Workbook workbook;
  private final Set<String> notices = new LinkedHashSet<>();
  private final Map<String, Element> parts = new HashMap<>();
  private final List<Element> frames = new ArrayList<>();

  Surroundings(Workbook workbook, boolean hasPlainReferences) {
    this.workbook = workbook;
    for (Table table : workbook.tables()) {
      parts.put(
          table.part(), workbook.xml(table.part()).mapAll(Surroundings::withoutOurColumnFormulas));
    }
    parts.put(
        workbook.mainPart(),
        workbook
            .xml(workbook.mainPart())
            .mapAll(
                xml ->
                    FormulaElements.rewriteOne(
                        xml,
                        text ->
                            rewritten(
                                hasPlainReferences ? plain(text) : text,
                                "the name " + xml.attribute("name")))));
    for (Sheet sheet : workbook.sheets()) {
      frames.add(
          FormulaElements.rewrite(
              sheet.frame(), text -> rewritten(text, "a rule on the sheet " + sheet.name())));
    }
  }

  Map<String, Element> parts() {
    return parts;
  }

  Element frame(int sheet) {
    return frames.get(sheet);
  }

  Set<String> notices() {
    return notices;
  }

  /** Excel would put such a formula in each new row. */
  private static Element withoutOurColumnFormulas(Element xml) {
    return xml.flatMapChildren(
        child ->
            TABLE_FORMULAS.contains(child.localName())
                    && Expression.hasCall(FormulaText.parse(child.text()))
                ? Stream.of()
                : Stream.of(child));
  }

  /** A name for a table's own row has no plain form; cells that use one have it written out. */
  private FormulaText plain(FormulaText text) {
    try {
      return text.toString().toLowerCase(Locale.ROOT).contains("[#this row]")
          ? text
          : new Expansion(workbook, new Address(0, 0, 0)).ofTables(text);
    } catch (BadInputException unusedAndBroken) {
      return text;
    }
  }

  private FormulaText rewritten(FormulaText text, String place) {
    if (!Expression.hasCall(text)) {
      return text;
    }
    String whole = Expression.of(text).write(0, call -> inline(call, place));
    return FormulaText.parse(Literals.fits(whole) ? whole : lost("a formula", place));
  }

  private String inline(Expression.Call call, String place) {
    List<String> arguments =
        call.given().stream()
            .map(argument -> argument.write(0, inner -> inline(inner, place)))
            .toList();
    return call.function()
        .recipe(Set.copyOf(call.places()))
        .filter(recipe -> call.text().tokens().stream().noneMatch(this::mayBeRange))
        .flatMap(recipe -> recipe.inline(arguments, Literals.LONGEST_FORMULA))
        .orElseGet(() -> lost(call.function().name(), place));
  }

  private boolean mayBeRange(Token token) {
    if (token instanceof Token.Name name) {
      return workbook
          .name(name.name(), DefinedName.GLOBAL)
          .flatMap(found -> workbook.rangeOf(found.formula()))
          .filter(cells -> cells.area().isSingle())
          .isEmpty();
    }
    return token instanceof Token.Reference cells
        ? !cells.area().isSingle()
        : token instanceof Token.TablePart
            || (token instanceof Token.Literal text && text.text().contains("{"));
  }

  private String lost(String what, String place) {
    notices.add("In " + place + ", " + what + " is now #N/A. No cell's value rests on that.");
    return "#N/A";
  }
}
