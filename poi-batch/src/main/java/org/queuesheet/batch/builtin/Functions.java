package org.queuesheet.batch.builtin;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.PercentEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.TwoOperandNumericOperation;
import org.apache.poi.ss.formula.eval.UnaryMinusEval;
import org.apache.poi.ss.formula.eval.UnaryPlusEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.functions.Indirect;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.sheet.catalog.Catalog;

/** The functions and operators that the filler can calculate, and what each takes. */
public final class Functions {
  /** Marks a function outside the original set; it also keeps VAR.S from parsing as a range. */
  public static final String NEWER = "_xlfn.";

  private static final Set<String> SUPPORTED =
      Set.copyOf(WorkbookEvaluator.getSupportedFunctionNames());

  private static final Map<String, Function> OPERATORS =
      Map.ofEntries(
          Map.entry("AddPtg", TwoOperandNumericOperation.AddEval),
          Map.entry("SubtractPtg", TwoOperandNumericOperation.SubtractEval),
          Map.entry("MultiplyPtg", TwoOperandNumericOperation.MultiplyEval),
          Map.entry("DividePtg", TwoOperandNumericOperation.DivideEval),
          Map.entry("PowerPtg", TwoOperandNumericOperation.PowerEval),
          Map.entry("ConcatPtg", ConcatEval.instance),
          Map.entry("LessThanPtg", RelationalOperationEval.LessThanEval),
          Map.entry("LessEqualPtg", RelationalOperationEval.LessEqualEval),
          Map.entry("EqualPtg", RelationalOperationEval.EqualEval),
          Map.entry("GreaterEqualPtg", RelationalOperationEval.GreaterEqualEval),
          Map.entry("GreaterThanPtg", RelationalOperationEval.GreaterThanEval),
          Map.entry("NotEqualPtg", RelationalOperationEval.NotEqualEval),
          Map.entry("UnaryPlusPtg", UnaryPlusEval.instance),
          Map.entry("UnaryMinusPtg", UnaryMinusEval.instance),
          Map.entry("PercentPtg", PercentEval.instance));

  /** Newer functions that take only single values. POI describes just the original set. */
  private static final Set<String> NEWER_SCALARS =
      Set.of(
          "BESSELJ",
          "CEILING.MATH",
          "CEILING.PRECISE",
          "DAYS",
          "DELTA",
          "EDATE",
          "EOMONTH",
          "FACTDOUBLE",
          "FLOOR.MATH",
          "FLOOR.PRECISE",
          "IFERROR",
          "IFNA",
          "IFS",
          "ISEVEN",
          "ISODD",
          "MROUND",
          "NORM.DIST",
          "NORM.INV",
          "NORM.S.DIST",
          "NORM.S.INV",
          "NUMBERVALUE",
          "POISSON.DIST",
          "QUOTIENT",
          "SQRTPI",
          "SWITCH",
          "T.DIST",
          "T.DIST.2T",
          "T.DIST.RT",
          "WEEKNUM",
          "YEARFRAC");

  /** POI's date functions count from 1900 whatever the workbook says. */
  private static final Set<String> DATED =
      Set.of(
          "DATE",
          "DATEVALUE",
          "DAY",
          "DAYS360",
          "EDATE",
          "EOMONTH",
          "MONTH",
          "NETWORKDAYS",
          "NOW",
          "TEXT",
          "TODAY",
          "WEEKDAY",
          "WEEKNUM",
          "WORKDAY",
          "WORKDAY.INTL",
          "YEAR",
          "YEARFRAC");

  private Functions() {}

  /** What a function expects in one of its places. */
  public enum Takes {
    /** One value; an array here makes the function run once per element. */
    VALUE,
    /** A range or an array, whole. */
    RANGE,
    /** An array, whole; ranges in the argument count as arrays even in an ordinary cell. */
    ARRAY
  }

  /** Throws for a function that the filler cannot calculate. */
  public static String nameForParser(String written, boolean counts1904) {
    if (Catalog.find(written).isPresent()) {
      return NEWER + written;
    }
    String name = written.toUpperCase(Locale.ROOT).replace("_XLFN.", "").replace("_XLWS.", "");
    // POI ranks ties wrongly.
    if (!SUPPORTED.contains(name) || name.startsWith("PERCENTRANK")) {
      throw new BadInputException("The filler has no function " + name + ".");
    }
    if (counts1904 && DATED.contains(name)) {
      throw new BadInputException(
          "The filler cannot calculate " + name + " in a workbook that counts dates from 1904.");
    }
    return original(name) == null ? NEWER + name : name;
  }

  /** The name of an operator, as the other methods here take it. */
  public static String nameOf(Ptg operator) {
    return operator.getClass().getSimpleName();
  }

  public static Takes takes(String name, int place) {
    if (OPERATORS.containsKey(name) || NEWER_SCALARS.contains(name)) {
      return Takes.VALUE;
    }
    return switch (name) {
      case "LOOKUP", "MATCH", "XLOOKUP", "XMATCH" -> place == 0 ? Takes.VALUE : Takes.ARRAY;
      case "INDEX" -> place == 0 ? Takes.ARRAY : Takes.VALUE;
      case "FREQUENCY" -> Takes.ARRAY;
      case "COUNTIFS" -> place % 2 == 1 ? Takes.VALUE : Takes.RANGE;
      case "SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS" ->
          place > 0 && place % 2 == 0 ? Takes.VALUE : Takes.RANGE;
      case "AVERAGEIF" -> place == 1 ? Takes.VALUE : Takes.RANGE;
      default -> takesByMetadata(name, place);
    };
  }

  private static Takes takesByMetadata(String name, int place) {
    FunctionMetadata metadata = original(name);
    byte[] classes = metadata == null ? new byte[0] : metadata.getParameterClassCodes();
    if (classes.length == 0) {
      return Takes.RANGE;
    }
    return switch (classes[Math.min(place, classes.length - 1)]) {
      case Ptg.CLASS_VALUE -> Takes.VALUE;
      case Ptg.CLASS_ARRAY -> Takes.ARRAY;
      default -> Takes.RANGE;
    };
  }

  public static boolean givesArray(String name) {
    FunctionMetadata metadata = original(name);
    return metadata != null && metadata.getReturnClassCode() == Ptg.CLASS_ARRAY;
  }

  /** A function or an operator, with POI's faults in it mended. */
  public static FreeRefFunction implementation(String name) {
    return Corrections.apply(name, inPoi(name));
  }

  private static FreeRefFunction inPoi(String name) {
    FunctionMetadata metadata = original(name);
    if (name.equals("INDIRECT")) {
      return Indirect.instance;
    }
    if (metadata == null && !OPERATORS.containsKey(name)) {
      return Objects.requireNonNull(AnalysisToolPak.instance.findFunction(name), name);
    }
    Function function =
        metadata == null
            ? Objects.requireNonNull(OPERATORS.get(name))
            : FunctionEval.getBasicFunction(metadata.getIndex());
    return (arguments, context) ->
        function.evaluate(arguments, context.getRowIndex(), context.getColumnIndex());
  }

  private static @Nullable FunctionMetadata original(String name) {
    return FunctionMetadataRegistry.getFunctionByName(name);
  }
}
