package org.queuesheet.batch.builtin.format;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;

/** A format of TEXT, in English codes. One that Calc might read otherwise is refused. */
public final class FormatCode {
  private static final int MOST_KEPT = 1000;
  private static final Map<String, FormatCode> KEPT = new ConcurrentHashMap<>();

  private final List<Section> sections = new ArrayList<>();
  private List<Piece> forText = List.of(new Piece("@", false));

  /** Writes numbers of some sign or size. */
  interface Layout {
    String write(double number, DoubleFunction<LocalDate> calendar);
  }

  private record Section(@Nullable DoublePredicate condition, Layout layout) {}

  private FormatCode(String code) {
    List<List<Piece>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (Piece piece : Piece.split(code).orElseThrow(() -> refusal(code))) {
      if (piece.is(";")) {
        parts.add(new ArrayList<>());
      } else {
        parts.get(parts.size() - 1).add(piece);
      }
    }
    if (parts.size() == 4 || parts.get(parts.size() - 1).contains(forText.get(0))) {
      forText = parts.remove(parts.size() - 1);
    }
    for (List<Piece> part : parts) {
      List<Piece> shown = part.stream().filter(piece -> !piece.isCondition()).toList();
      Optional<Layout> layout =
          shown.stream().anyMatch(piece -> piece.unit() != ' ')
              ? DateLayout.of(shown)
              : DigitLayout.of(shown);
      sections.add(
          new Section(
              part.stream()
                  .filter(Piece::isCondition)
                  .findFirst()
                  .map(FormatCode::condition)
                  .orElse(null),
              layout.orElseThrow(() -> refusal(code))));
    }
    long conditions = sections.stream().filter(section -> section.condition() != null).count();
    if (sections.size() > 3
        || (conditions > 0
            && (conditions != sections.size() - 1
                || sections.get(sections.size() - 1).condition() != null))) {
      throw refusal(code);
    }
  }

  public static FormatCode of(String code) {
    if (KEPT.size() > MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(code, FormatCode::new);
  }

  public String apply(String text) {
    return forText.stream()
        .map(piece -> piece.is("@") ? text : piece.text())
        .collect(Collectors.joining());
  }

  /** The calendar gives the day on which a number falls. */
  public String apply(double number, DoubleFunction<LocalDate> calendar) {
    if (sections.isEmpty()) {
      return General.text(number);
    }
    if (sections.get(0).condition() != null) {
      if (number < 0) {
        throw new BadInputException(
            "The filler cannot apply a format with conditions to a negative number.");
      }
      return sections.stream()
          .filter(section -> section.condition() == null || section.condition().test(number))
          .findFirst()
          .orElseThrow()
          .layout()
          .write(number, calendar);
    }
    if (number < 0 && sections.size() > 1) {
      return sections.get(1).layout().write(-number, calendar);
    }
    return sections
        .get(number == 0 && sections.size() > 2 ? 2 : 0)
        .layout()
        .write(number, calendar);
  }

  private static DoublePredicate condition(Piece piece) {
    String text = piece.text();
    double bound = Double.parseDouble(text.replaceAll("[\\[\\]<>=]", ""));
    return number -> text.contains(number < bound ? "<" : number > bound ? ">" : "=");
  }

  private static BadInputException refusal(String code) {
    return new BadInputException(
        "The filler cannot apply the format "
            + code
            + ". Use English codes for digits, dates and times, and put other letters in quotes.");
  }
}
