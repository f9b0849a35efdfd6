package org.queuesheet.batch.portable;

/** Why a cell of a portable workbook no longer follows its inputs. */
enum Reason {
  NO_FORM("%s has no portable form"),
  RANGE("the arguments of %s are outside the range of its portable form"),
  ARGUMENT("an argument of %s is random, indirect, or picks from a range by its own row"),
  LENGTH("the formula with %s would be too long"),
  DEPENDENT("it is calculated from a frozen cell");

  private final String pattern;

  Reason(String pattern) {
    this.pattern = pattern;
  }

  String of(String function) {
    return pattern.replace("%s", function);
  }
}
