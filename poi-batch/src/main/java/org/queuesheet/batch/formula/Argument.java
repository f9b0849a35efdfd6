package org.queuesheet.batch.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where a token stands in a formula.
 *
 * @param function the innermost call around it, in capitals; empty if there is none
 * @param position which argument of that call, from 0
 * @param isWhole whether the token is all of that argument
 * @param isOnly whether it is also the only argument
 * @param calls all the calls around it
 */
public record Argument(
    String function, int position, boolean isWhole, boolean isOnly, List<String> calls) {

  private static final Set<String> TAKE_LISTS =
      words(
          "SUM SUMSQ PRODUCT COUNT COUNTA COUNTBLANK ROWS CORREL PEARSON RSQ SLOPE INTERCEPT COVAR"
              + " COVARIANCE.P COVARIANCE.S SUMXMY2 SUMX2MY2 SUMX2PY2 FREQUENCY LINEST");

  /** Beside other arguments, as in {@code MAX(B2,0)}, these are as likely to mean one cell. */
  private static final Set<String> TAKE_ONE_LIST =
      words(
          "MIN MAX MINA MAXA AVERAGE AVERAGEA MEDIAN MODE MODE.SNGL GEOMEAN HARMEAN AVEDEV DEVSQ"
              + " STDEV STDEVP STDEV.S STDEV.P VAR VARP VAR.S VAR.P");

  private static final Set<String> TAKE_A_LIST_FIRST =
      words(
          "INDEX LARGE SMALL PERCENTILE PERCENTILE.INC PERCENTILE.EXC QUARTILE QUARTILE.INC"
              + " QUARTILE.EXC PERCENTRANK TRIMMEAN IRR COUNTIF SUMIF AVERAGEIF SUMIFS AVERAGEIFS"
              + " MAXIFS MINIFS");

  private static final Set<String> SEARCH_A_LIST =
      words("INDEX MATCH LARGE SMALL PERCENTILE MMULT TEXTJOIN AND OR");

  private static final Map<String, Set<Integer>> OTHER_LISTS =
      Map.ofEntries(
          Map.entry("SUMIF", Set.of(2)),
          Map.entry("AVERAGEIF", Set.of(2)),
          Map.entry("MATCH", Set.of(1)),
          Map.entry("XMATCH", Set.of(1)),
          Map.entry("VLOOKUP", Set.of(1)),
          Map.entry("LOOKUP", Set.of(1, 2)),
          Map.entry("XLOOKUP", Set.of(1, 2)),
          Map.entry("FORECAST", Set.of(1, 2)),
          Map.entry("RANK", Set.of(1)),
          Map.entry("RANK.EQ", Set.of(1)),
          Map.entry("RANK.AVG", Set.of(1)),
          Map.entry("NPV", Set.of(1)),
          Map.entry("SUBTOTAL", Set.of(1)),
          Map.entry("AGGREGATE", Set.of(2)),
          Map.entry("TEXTJOIN", Set.of(2)));

  private static final class Call {
    final String function;
    int position;

    Call(String function) {
      this.function = function;
    }
  }

  /** The place of the token with that index. */
  public static Argument at(FormulaText formula, int index) {
    List<Token> tokens = formula.tokens();
    Deque<Call> open = new ArrayDeque<>();
    for (int i = 0; i < index; i++) {
      if (tokens.get(i) instanceof Token.Literal literal) {
        String called =
            i > 0 && tokens.get(i - 1) instanceof Token.Function call ? call.plainName() : "";
        read(literal.text(), called, open);
      }
    }
    String before = literalAt(tokens, index - 1);
    String after = literalAt(tokens, index + 1);
    Call call = open.isEmpty() ? new Call("") : open.peek();
    return new Argument(
        call.function,
        call.position,
        (before.endsWith("(") || before.endsWith(","))
            && (after.startsWith(")") || after.startsWith(",")),
        before.endsWith("(") && after.startsWith(")"),
        open.stream().map(around -> around.function).toList());
  }

  public boolean isInSumProduct() {
    return calls.contains("SUMPRODUCT");
  }

  /** Whether any call around it would make one result of a computed array. */
  public boolean isSummedUp() {
    return isInSumProduct()
        || calls.stream()
            .anyMatch(
                call ->
                    TAKE_LISTS.contains(call)
                        || TAKE_ONE_LIST.contains(call)
                        || SEARCH_A_LIST.contains(call));
  }

  /** Whether the function takes a list of cells here, and makes one result of them. */
  public boolean isList() {
    return isWhole
        && (TAKE_LISTS.contains(function)
            || (isOnly && TAKE_ONE_LIST.contains(function))
            || (position == 0 && TAKE_A_LIST_FIRST.contains(function))
            || OTHER_LISTS.getOrDefault(function, Set.of()).contains(position)
            || isListOfACondition());
  }

  private boolean isListOfACondition() {
    return function.equals("COUNTIFS")
        ? position % 2 == 0
        : function.endsWith("IFS") && TAKE_A_LIST_FIRST.contains(function) && position % 2 == 1;
  }

  /** The operators and brackets that a token is, without spaces around; else empty. */
  public static String literalAt(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() && tokens.get(index) instanceof Token.Literal literal
        ? literal.text().strip()
        : "";
  }

  private static void read(String literal, String called, Deque<Call> open) {
    String next = called;
    boolean isQuoted = false;
    for (int i = 0; i < literal.length(); i++) {
      char c = literal.charAt(i);
      if (c == '"' || isQuoted) {
        isQuoted ^= c == '"';
      } else if (c == '(' || c == '{') {
        open.push(new Call(next));
        next = "";
      } else if (c == ')' || c == '}') {
        open.poll();
      } else if (c == ',' && !open.isEmpty()) {
        open.peek().position++;
      }
    }
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
