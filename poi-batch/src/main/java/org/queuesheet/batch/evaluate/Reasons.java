package org.queuesheet.batch.evaluate;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.StringValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.queuesheet.batch.builtin.Functions;
import org.queuesheet.batch.workbook.Workbook;

/** Says why a call made an error out of arguments that had none. POI gives no reasons. */
record Reasons(Workbook workbook, Replay call) {
  static final String ON_PURPOSE = "The cell says that no value is available.";

  private static final int LONGEST_QUOTED = 60;

  static String general(ErrorEval error) {
    return switch (error.getErrorString()) {
      case "#DIV/0!" -> "The formula divides by 0, or averages no numbers.";
      case "#VALUE!" -> "The formula has text where it needs a number, or ranges that do not fit.";
      case "#NUM!" -> "A number is out of range for a built-in function, or too large.";
      case "#REF!" -> "The formula refers to a cell that does not exist.";
      case "#N/A" -> "The formula finds no value, or has arrays of unequal size.";
      default -> "The formula or the cell holds this error.";
    };
  }

  /** For a cell with no formula. */
  static String held(ErrorEval error) {
    return error == ErrorEval.NA ? ON_PURPOSE : "The cell holds this error as its value.";
  }

  String of(ErrorEval error) {
    if (call.code().function() instanceof QueueFunction ours) {
      String reason = ours.reason(call.arguments(), call.position());
      return reason.isEmpty() ? general(error) : reason;
    }
    Optional<String> specific =
        switch (error.getErrorString()) {
          case "#DIV/0!" -> division();
          case "#VALUE!" -> textNotFound().or(this::textForNumber).or(this::rangeForValue);
          case "#N/A" -> miss();
          case "#NUM!" -> outOfRange();
          case "#REF!" -> outside();
          default -> Optional.empty();
        };
    return specific.or(this::ownReason).orElse(general(error));
  }

  private Optional<String> ownReason() {
    return Optional.of(call.ownReason())
        .filter(reason -> !reason.isEmpty())
        .map(reason -> reason + " It was given " + arguments() + ".");
  }

  private String arguments() {
    return places().mapToObj(this::rangeOrShown).collect(joining(", "));
  }

  private Optional<String> division() {
    return switch (call.name()) {
      case "DividePtg", "MOD", "QUOTIENT" -> {
        String state = call.value(1) == BlankEval.instance ? "blank" : "0";
        Node divisor = call.code().operands().get(1).node();
        yield cell(1)
            .or(() -> function(divisor).map(name -> "the result of " + name))
            .map(source -> "The formula divides by " + source + ", which is " + state + ".")
            .or(() -> Optional.of("The formula divides by 0."));
      }
      case "AVERAGE", "AVERAGEA" ->
          Optional.of(call.name() + " finds no numbers" + within(0) + ".");
      case "AVERAGEIF", "AVERAGEIFS" ->
          Optional.of(call.name() + " finds no number in a row that meets its conditions.");
      default ->
          function(call.code().node())
              .map(name -> name + " divides by 0, or has too few numbers" + within(0) + ".");
    };
  }

  private Optional<String> textNotFound() {
    return call.name().equals("FIND") || call.name().equals("SEARCH")
        ? Optional.of(call.name() + " does not find " + shown(0) + " in " + shown(1) + ".")
        : Optional.empty();
  }

  /** Puts numbers for one text after another, until the error goes. */
  private Optional<String> textForNumber() {
    ValueEval[] mended = call.arguments();
    for (int place = 0; place < mended.length; place++) {
      if (call.value(place) instanceof StringEval text) {
        mended[place] = new NumberEval(1);
        if (call.run(mended) != ErrorEval.VALUE_INVALID) {
          String what = text.getStringValue().isEmpty() ? "empty text" : "the text " + quoted(text);
          return Optional.of(
              "The formula needs a number, but "
                  + cell(place).map(cell -> cell + " holds ").orElse("has ")
                  + what
                  + ".");
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> rangeForValue() {
    return places()
        .filter(place -> Functions.takes(call.name(), place) == Functions.Takes.VALUE)
        .filter(place -> call.range(place).isPresent() && call.cell(place).isEmpty())
        .mapToObj(
            place ->
                "The formula needs one value, but no cell"
                    + within(place)
                    + " is in line with it. Use SUMPRODUCT or an array formula.")
        .findFirst();
  }

  private Optional<String> miss() {
    return switch (call.name()) {
      case "VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "MATCH", "XMATCH" ->
          Optional.of(call.name() + " does not find " + shown(0) + within(1) + ".");
      case "IFS", "SWITCH" -> Optional.of("No case of " + call.name() + " applies.");
      case "NA" -> Optional.of(ON_PURPOSE);
      default ->
          call.code().node().token() instanceof ErrPtg ? Optional.of(ON_PURPOSE) : Optional.empty();
    };
  }

  private Optional<String> outOfRange() {
    return function(call.code().node())
        .map(name -> name + " has no result for " + arguments() + ".");
  }

  private Optional<String> outside() {
    return call.name().equals("INDIRECT")
        ? Optional.of("INDIRECT finds no cells called " + shown(0) + ".")
        : Optional.empty();
  }

  private IntStream places() {
    return IntStream.range(0, call.code().operands().size());
  }

  private static Optional<String> function(Node node) {
    return Optional.of(node.name()).filter(name -> !name.isEmpty() && !name.endsWith("Ptg"));
  }

  private Optional<String> cell(int place) {
    return call.cell(place).map(workbook::describe);
  }

  private String within(int place) {
    return call.range(place).map(range -> " in " + workbook.describe(range)).orElse("");
  }

  private String rangeOrShown(int place) {
    return call.range(place)
        .filter(range -> !range.area().isSingle() && !call.isSpread(place))
        .map(range -> workbook.describe(range))
        .orElseGet(() -> shown(place));
  }

  /** Such as {@code "Leeds" (Plan!A2)}. */
  private String shown(int place) {
    ValueEval value = call.value(place);
    String plain = value instanceof StringValueEval other ? other.getStringValue() : "a blank";
    return (value instanceof StringEval text ? quoted(text) : plain)
        + cell(place).map(cell -> " (" + cell + ")").orElse("");
  }

  private static String quoted(StringEval text) {
    String line = text.getStringValue().replaceAll("\\p{Cntrl}", " ");
    return '"'
        + (line.length() > LONGEST_QUOTED ? line.substring(0, LONGEST_QUOTED) + "..." : line)
        + '"';
  }
}
