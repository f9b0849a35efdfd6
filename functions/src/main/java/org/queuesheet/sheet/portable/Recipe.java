package org.queuesheet.sheet.portable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesheet.models.internal.Domain;

/** A portable form with the checks of its arguments, ready to be laid out in a sheet. */
public final class Recipe {
  private final int arguments;
  private final List<Steps.Step> steps;
  private final String result;

  /** An argument's name, and the range that its declaration gives it. */
  public record Input(String name, Domain domain, boolean isGiven) {}

  public Recipe(PortableForm form, List<Input> inputs) {
    List<Input> given = inputs.stream().filter(Input::isGiven).toList();
    Steps all = new Steps(given.stream().map(Input::name).collect(Collectors.toSet()));
    inputs.forEach(input -> all.alias(input.name(), "0"));
    read(given, all);
    arguments = given.size();
    result = form.write(all);
    steps = all.all();
  }

  /** Hosts differ on which text is a number, so only empty text passes, as 0. */
  private static void read(List<Input> given, Steps steps) {
    StringJoiner texts = new StringJoiner("&", "", "<>\"\"");
    StringJoiner faults = new StringJoiner(",", "OR(", ")");
    for (int i = 0; i < given.size(); i++) {
      Domain domain = given.get(i).domain();
      // Without the plus, Gnumeric's N refuses a blank cell.
      String number = "N(+" + argument(i) + ")";
      texts.add("T(" + argument(i) + ")");
      faults.add(Steps.with(breach(domain), "x", number));
      boolean isWhole = domain == Domain.SERVERS || domain == Domain.COUNT;
      steps.alias(given.get(i).name(), isWhole ? "ROUND(" + number + ",0)" : number);
    }
    steps.when(texts.toString(), "#VALUE!").when(faults.toString(), Steps.NO_ANSWER);
  }

  private static String breach(Domain domain) {
    return switch (domain) {
      case NON_NEGATIVE -> "x<0";
      case SHARE -> "x<0,x>1";
      case SHARE_UNDER_ONE -> "x<0,x>=1";
      case FRACTIONAL_SERVERS -> "x<0,x>1E8";
      case SERVERS -> "x<-1E-9,x>1E8,ABS(x-ROUND(x,0))>1E-9";
      case COUNT -> "x<-1E-9,x>1E15,ABS(x-ROUND(x,0))>1E-9";
    };
  }

  private static String argument(int index) {
    return "given_" + index;
  }

  /** As one formula in the given arguments; empty if that is longer than {@code longest}. */
  public Optional<String> inline(List<String> given, int longest) {
    Map<String, String> known = named(given);
    StringBuilder opened = new StringBuilder();
    int exits = 0;
    for (Steps.Step step : steps) {
      if (step instanceof Steps.Let let) {
        String formula = Steps.with(let.formula(), known);
        if (formula.length() > longest) {
          return Optional.empty();
        }
        known.put(let.name(), formula);
      } else if (step instanceof Steps.Exit exit) {
        opened.append(Steps.with("IF(" + exit.condition() + "," + exit.result() + ",", known));
        exits++;
      }
    }
    return Optional.of(opened + Steps.with(result, known) + ")".repeat(exits))
        .filter(formula -> formula.length() <= longest);
  }

  /**
   * As the formulas of a run of cells, of which the last gives the result.
   *
   * @param cell the address of a cell by its place: the given arguments first, then these
   */
  public List<String> cells(IntFunction<String> cell) {
    Map<String, String> known = named(IntStream.range(0, arguments).mapToObj(cell).toList());
    List<String> cells = new ArrayList<>();
    StringJoiner outcomes = new StringJoiner(",");
    // The cell that holds the number of the exit taken so far, or 0.
    String taken = "";
    int exits = 0;
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Steps.Let let) {
        String formula = Steps.with(let.formula(), known);
        known.put(let.name(), let.isBrief() ? formula : cell.apply(arguments + cells.size()));
        if (!let.isBrief()) {
          cells.add(unlessTaken(taken, "0", formula));
        }
      } else if (steps.get(i) instanceof Steps.Exit exit) {
        outcomes.add(Steps.with(exit.result(), known));
        exits++;
        String formula = "IF(" + Steps.with(exit.condition(), known) + "," + exits + ",0)";
        cells.add(unlessTaken(taken, taken, formula));
        taken = cell.apply(arguments + cells.size() - 1);
      }
    }
    cells.add("CHOOSE(" + taken + "+1," + Steps.with(result, known) + "," + outcomes + ")");
    return cells;
  }

  private static String unlessTaken(String taken, String otherwise, String formula) {
    return taken.isEmpty() ? formula : "IF(" + taken + "," + otherwise + "," + formula + ")";
  }

  private static Map<String, String> named(List<String> given) {
    Map<String, String> known = new HashMap<>();
    for (int i = 0; i < given.size(); i++) {
      known.put(argument(i), given.get(i));
    }
    return known;
  }
}
