package org.queuesheet.models.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Decimal;

/**
 * A distribution as text, such as {@code gamma(2.5, 1)} or {@code discrete(0.7: 1, 0.3: 10)}. Cells
 * hold it, so every later release must read it.
 */
public record LawText(String text, Optional<Law> law) {
  private static final Pattern FORM = Pattern.compile("([A-Za-z]++)\\h*+\\(([^()]*+)\\)");

  /** Checks and writes a distribution. Where the family takes no lists, each array has one item. */
  public static LawText of(Family family, double[] a, double[] b) {
    Optional<Law> law = family.law(a, b);
    String between = family.takesLists() ? ": " : ", ";
    String text =
        IntStream.range(0, a.length)
            .mapToObj(
                i ->
                    Decimal.format(a[i])
                        + (family.takesTwo() ? between + Decimal.format(b[i]) : ""))
            .collect(Collectors.joining(", ", family.word() + "(", ")"));
    return new LawText(text, law);
  }

  /** Reads the text of the argument with this name. */
  public static LawText parse(String name, String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw unreadable(name, text);
    }
    Family family = Family.named(form.group(1));
    String[] items =
        family.takesLists() ? form.group(2).split(",", -1) : new String[] {form.group(2)};
    double[][] columns = new double[2][items.length];
    for (int item = 0; item < items.length; item++) {
      String[] numbers = items[item].split(family.takesLists() ? ":" : ",", -1);
      if (numbers.length != (family.takesTwo() ? 2 : 1)) {
        throw family.takesLists() ? unreadable(name, text) : family.wrongArguments();
      }
      for (int i = 0; i < numbers.length; i++) {
        columns[i][item] = Decimal.parse(numbers[i]).orElseThrow(() -> unreadable(name, text));
      }
    }
    return of(family, columns[0], columns[1]);
  }

  private static WrongFormException unreadable(String name, String text) {
    return new WrongFormException(
        name
            + " must be a number or the text from QUEUE_DIST, such as gamma(2.5, 1), but is "
            + Quote.of(text)
            + ".");
  }
}
