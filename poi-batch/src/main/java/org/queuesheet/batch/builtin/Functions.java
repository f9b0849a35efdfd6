package org.queuesheet.batch.builtin;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.sheet.catalog.Catalog;

/** The functions and operators that the filler can calculate, and what each takes. */
public final class Functions {
  /** Marks a function that POI's parser is not to look into; it also keeps VAR.S from a range. */
  public static final String NEWER = "_xlfn.";

  /** The parser must know these, to let them stand beside a colon. */
  private static final Set<String> PARSED_BY_NAME =
      Set.of("IF", "CHOOSE", "INDEX", "OFFSET", "INDIRECT");

  private static final Set<String> GIVE_ARRAYS =
      Set.of(
          "FREQUENCY",
          "GROWTH",
          "LINEST",
          "LOGEST",
          "MINVERSE",
          "MMULT",
          "MODE.MULT",
          "MUNIT",
          "TRANSPOSE",
          "TREND");

  private static final Pattern PREFIXES =
      Pattern.compile("^(?:_XLFN\\.|_XLWS\\.|ORG\\.OPENOFFICE\\.|ORG\\.LIBREOFFICE\\.)++");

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

  /** Every built-in function that the filler accepts, in alphabetical order. */
  public static List<String> names() {
    return Library.names().stream().filter(name -> !isOperator(name)).sorted().toList();
  }

  /** Throws for a function that the filler cannot calculate. */
  public static String nameForParser(String written) {
    if (Catalog.find(written).isPresent()) {
      return NEWER + written;
    }
    String name = PREFIXES.matcher(written.toUpperCase(Locale.ROOT)).replaceFirst("");
    if (Library.find(name) == null) {
      throw new BadInputException("The filler has no function " + name + ".");
    }
    return PARSED_BY_NAME.contains(name) ? name : NEWER + name;
  }

  /** The name of an operator, as the other methods here take it. */
  public static String nameOf(Ptg operator) {
    return operator.getClass().getSimpleName();
  }

  /** Throws where the function has no such place. */
  public static Takes takes(String name, int place) {
    Builtin builtin = Catalog.find(name).isPresent() ? null : Library.find(name);
    return builtin == null ? Takes.RANGE : builtin.takes(place);
  }

  public static boolean givesArray(String name) {
    return GIVE_ARRAYS.contains(name);
  }

  /** Whether an array of ranges makes the function give an array. */
  public static boolean runsOnEachRange(String name) {
    return name.equals("SUBTOTAL");
  }

  /** A function or an operator. */
  public static Operation implementation(String name) {
    Builtin builtin = Objects.requireNonNull(Library.find(name), name);
    return runsOnEachRange(name) ? RangeArray.onEach(builtin) : builtin;
  }

  static boolean isOperator(String name) {
    return name.endsWith("Ptg");
  }
}
