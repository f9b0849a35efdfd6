package org.queuesheet.sheet;

import org.queuesheet.models.internal.Domain;

/**
 * One argument of a sheet function.
 *
 * @param name as in the manual, the wizard and error messages
 * @param meaning a sentence for the help
 * @param domain the range of a number, or of each number in a list
 */
public record Parameter(String name, String meaning, Kind kind, Domain domain, boolean isOptional) {
  /** What an argument holds, and so what a range in its place means. */
  public enum Kind {
    /** One number. A range gives a result per element. */
    NUMBER,
    /** One word, in any letter case. A range gives a result per element. */
    WORD,
    /** One number, or the text of a distribution. A range gives a result per element. */
    NUMBER_OR_TEXT,
    /** A row or a column of numbers, taken whole. */
    LIST,
    /** A range of any shape, taken whole. Its meaning says what it may hold. */
    RANGE,
    /** All remaining arguments, untouched. */
    REST;

    boolean spreads() {
      return this == NUMBER || this == WORD || this == NUMBER_OR_TEXT;
    }
  }

  public static Parameter number(String name, Domain domain, String meaning) {
    return new Parameter(name, meaning, Kind.NUMBER, domain, false);
  }

  public static Parameter list(String name, Domain domain, String meaning) {
    return new Parameter(name, meaning, Kind.LIST, domain, false);
  }

  public static Parameter range(String name, Domain domain, String meaning) {
    return new Parameter(name, meaning, Kind.RANGE, domain, false);
  }

  public static Parameter word(String name, String meaning) {
    return new Parameter(name, meaning, Kind.WORD, Domain.NON_NEGATIVE, false);
  }

  public static Parameter numberOrText(String name, String meaning) {
    return new Parameter(name, meaning, Kind.NUMBER_OR_TEXT, Domain.NON_NEGATIVE, false);
  }

  public static Parameter rest(String name, String meaning) {
    return new Parameter(name, meaning, Kind.REST, Domain.NON_NEGATIVE, true);
  }

  public Parameter optional() {
    return new Parameter(name, meaning, kind, domain, true);
  }

  /** The meaning and the range. */
  public String help() {
    return switch (kind) {
      case NUMBER -> meaning + " Must be " + domain.rule() + ".";
      case LIST -> meaning + " A row or a column; each must be " + domain.rule() + ".";
      case WORD, NUMBER_OR_TEXT, RANGE, REST -> meaning;
    };
  }

  /** The name as a signature shows it. */
  String inSignature() {
    if (kind == Kind.REST) {
      return name + "...";
    }
    return isOptional ? "[" + name + "]" : name;
  }
}
