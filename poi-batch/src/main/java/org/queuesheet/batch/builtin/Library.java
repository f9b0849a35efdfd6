package org.queuesheet.batch.builtin;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** The built-in functions by name. A family is loaded only once a search gets as far as it. */
final class Library {
  private static final Map<String, Builtin> BY_NAME = new ConcurrentHashMap<>();
  private static int familiesLoaded;

  private Library() {}

  static @Nullable Builtin find(String name) {
    Builtin known = BY_NAME.get(name);
    return known == null ? search(name) : known;
  }

  static synchronized Set<String> names() {
    search("");
    return Set.copyOf(BY_NAME.keySet());
  }

  /**
   * Declares a function.
   *
   * @param names separated by spaces, where it has several
   * @param places see {@link Signature#of}
   */
  static void value(String names, String places, Function<Call, ValueEval> body) {
    Signature signature = Signature.of(places);
    for (String name : names.split(" ", -1)) {
      if (BY_NAME.put(name, new Builtin(name, signature, body)) != null) {
        throw new IllegalStateException(name + " is declared twice");
      }
    }
  }

  static void number(String names, String places, ToDoubleFunction<Call> body) {
    value(names, places, call -> Scalars.of(body.applyAsDouble(call)));
  }

  static void text(String names, String places, Function<Call, String> body) {
    value(names, places, call -> new StringEval(body.apply(call)));
  }

  static void truth(String names, String places, Predicate<Call> body) {
    value(names, places, call -> BoolEval.valueOf(body.test(call)));
  }

  private static synchronized @Nullable Builtin search(String name) {
    // Every operator is in the first family.
    while (!BY_NAME.containsKey(name)
        && !(Functions.isOperator(name) && familiesLoaded > 0)
        && load(familiesLoaded)) {
      familiesLoaded++;
    }
    return BY_NAME.get(name);
  }

  /** The everyday families come first, and those that need a library last. */
  private static boolean load(int family) {
    switch (family) {
      case 0 -> Operators.declare();
      case 1 -> Logic.declare();
      case 2 -> Totals.declare();
      case 3 -> RoundingFunctions.declare();
      case 4 -> Conditional.declare();
      case 5 -> References.declare();
      case 6 -> Lookups.declare();
      case 7 -> TextFunctions.declare();
      case 8 -> DateFunctions.declare();
      case 9 -> Mathematics.declare();
      case 10 -> DateSpans.declare();
      case 11 -> Workdays.declare();
      case 12 -> Statistics.declare();
      case 13 -> Ranks.declare();
      case 14 -> Subtotals.declare();
      case 15 -> Pairs.declare();
      case 16 -> Finance.declare();
      case 17 -> CashFlows.declare();
      case 18 -> Databases.declare();
      case 19 -> Matrices.declare();
      case 20 -> Regression.declare();
      case 21 -> DiscreteDistributions.declare();
      case 22 -> ContinuousDistributions.declare();
      case 23 -> Inference.declare();
      case 24 -> Conversions.declare();
      default -> {
        return false;
      }
    }
    return true;
  }
}
