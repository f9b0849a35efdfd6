package org.queuesheet.addin.menu;

import com.sun.star.frame.XComponentLoader;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellContentType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesheet.addin.menu.Book.Result;
import org.queuesheet.addin.menu.Formula.Call;
import org.queuesheet.sheet.SheetFunction;

/** "Explain this cell": follows an error back to where it starts. It only reads the document. */
public final class Explanation {
  private static final int LONGEST_TRAIL = 200;
  private static final int MOST_DESCRIBED = 3;

  private final XComponentLoader loader;
  private final Book book;
  private final List<String> paragraphs = new ArrayList<>();
  private @Nullable Copy copy;

  private Explanation(XComponentLoader loader, Book book) {
    this.loader = loader;
    this.book = book;
  }

  /** The text to show. The loader opens a hidden copy of the document, where one is needed. */
  public static String of(XComponentLoader loader, Object document, CellAddress cell) {
    Explanation explanation = new Explanation(loader, new Book(document));
    try {
      explanation.explain(Area.cell(cell.Sheet, cell.Row, cell.Column));
      return String.join("\n\n", explanation.paragraphs);
    } finally {
      Optional.ofNullable(explanation.copy).ifPresent(Copy::close);
    }
  }

  private void explain(Area cell) {
    Result result = book.result(cell);
    if (book.cell(cell).getType() != CellContentType.FORMULA) {
      paragraphs.add(
          book.label(cell)
              + " has no formula. Select a cell that shows an error, to learn the reason for it. If"
              + " you are still typing, press Enter first.");
    } else if (result.isError()) {
      paragraphs.add(book.label(cell) + " shows " + result.shown());
      follow(cell);
    } else {
      paragraphs.add(book.label(cell) + " has no error.");
      unbound(cell).ifPresentOrElse(paragraphs::add, () -> describeFunctions(cell));
    }
  }

  private void follow(Area start) {
    List<Area> trail = new ArrayList<>();
    String remark = "";
    Cause cause = causeIn(start);
    while (cause instanceof Cause.From from) {
      remark = from.remark().isEmpty() ? remark : "\n" + from.remark();
      if (trail.contains(from.cell())) {
        cause = new Cause.Here(CalcErrors.meaning(CalcErrors.CIRCULAR));
      } else {
        trail.add(from.cell());
        cause =
            trail.size() < LONGEST_TRAIL
                ? causeIn(from.cell())
                : new Cause.Here("It starts further back still. Explain that cell to go on.");
      }
    }
    if (!trail.isEmpty()) {
      List<String> labels = trail.stream().map(book::label).toList();
      int last = labels.size() - 1;
      String way = last == 0 ? "" : ", by way of " + Wording.list(labels.subList(0, last));
      paragraphs.add("The error comes from " + labels.get(last) + way + "." + remark);
    }
    paragraphs.add(((Cause.Here) cause).reason());
  }

  private Cause causeIn(Area cell) {
    int error = book.cell(cell).getError();
    Optional<String> evident =
        error == CalcErrors.CIRCULAR || (error == CalcErrors.NO_CONVERGENCE && isIterating())
            ? Optional.of(CalcErrors.meaning(error))
            : unbound(cell).or(() -> error == CalcErrors.NAME ? unknown(cell) : Optional.empty());
    if (evident.isPresent()) {
      return new Cause.Here(evident.get());
    }
    if (copy == null) {
      copy = new Copy(loader, book);
    }
    return new Diagnosis(book, new Trial(copy, cell, book.arrayAround(cell))).of(formula(cell));
  }

  private boolean isIterating() {
    return Uno.property(book.document(), "IsIterationEnabled").equals(true);
  }

  /** Such a cell may show a stored number, until an input changes. */
  private Optional<String> unbound(Area cell) {
    return calls(cell)
        .filter(Call::isUnbound)
        .findFirst()
        .map(
            call ->
                (new Macros(book).claim(call)
                        ? "%s here is a macro or a function of another file, not Queuesheet's."
                        : "%s was written by another program, in a form that Calc does not connect"
                            + " to Queuesheet, so the cell cannot recalculate. Choose Queuesheet >"
                            + " Repair Formulas.")
                    .formatted(call.function().orElseThrow().name()));
  }

  private Optional<String> unknown(Area cell) {
    List<String> words =
        Stream.concat(Stream.of(book.cell(book.arrayAround(cell).orElse(cell))), names(cell))
            .flatMap(holder -> book.unknownWords(holder).stream())
            .map(Wording::shortened)
            .toList();
    return words.isEmpty() || book.hidesFormula(cell)
        ? Optional.empty()
        : Optional.of(
            "Calc knows no function or name spelt %s. Queuesheet > Function Reference lists Queuesheet's functions."
                .formatted(Wording.list(words)));
  }

  private void describeFunctions(Area cell) {
    calls(cell)
        .flatMap(call -> call.function().stream())
        .distinct()
        .limit(book.hidesFormula(cell) ? 0 : MOST_DESCRIBED)
        .map(Explanation::describe)
        .forEach(paragraphs::add);
  }

  private static String describe(SheetFunction function) {
    return function.signature()
        + "\n"
        + function.summary()
        + (function.isExact() ? "" : " The result is approximate.");
  }

  /** The calls in a cell's formula, and in the names that it uses. */
  private Stream<Call> calls(Area cell) {
    return Stream.concat(
            Stream.of(formula(cell)), names(cell).map(name -> new Formula(name.getContent())))
        .flatMap(formula -> formula.calls().stream());
  }

  private Stream<XNamedRange> names(Area cell) {
    return new Names(book).usedBy(formula(cell), cell.sheet()).stream();
  }

  private Formula formula(Area cell) {
    return new Formula(book.cell(cell).getFormula());
  }
}
