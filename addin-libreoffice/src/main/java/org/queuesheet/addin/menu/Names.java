package org.queuesheet.addin.menu;

import static org.queuesheet.addin.menu.Uno.as;

import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.XNamedRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A workbook's named ranges and expressions. Its owner, a sheet or the document, holds a name. */
record Names(Book book) {
  static List<XNamedRange> of(Object owner) {
    return Uno.elements(Uno.property(owner, "NamedRanges")).stream()
        .map(name -> as(XNamedRange.class, name))
        .toList();
  }

  /** What a word means on a sheet, whose own names come first. */
  Optional<XNamedRange> find(String word, int sheet) {
    return Stream.of(book.sheets().get(sheet), book.document())
        .map(owner -> as(XNameAccess.class, Uno.property(owner, "NamedRanges")))
        .filter(names -> names.hasByName(word))
        .findFirst()
        .map(names -> as(XNamedRange.class, Uno.get(() -> names.getByName(word))));
  }

  /** The names that a formula uses, directly or through other names. */
  List<XNamedRange> usedBy(Formula formula, int sheet) {
    Map<String, XNamedRange> found = new LinkedHashMap<>();
    List<Formula.Part> words = new ArrayList<>(formula.operands());
    while (!words.isEmpty()) {
      find(words.remove(0).text(), sheet)
          .filter(name -> found.putIfAbsent(name.getName(), name) == null)
          .ifPresent(name -> words.addAll(new Formula(name.getContent()).operands()));
    }
    return List.copyOf(found.values());
  }
}
