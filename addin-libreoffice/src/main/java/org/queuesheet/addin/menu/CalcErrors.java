package org.queuesheet.addin.menu;

/** Calc's own errors, by the number that its API gives them. */
final class CalcErrors {
  static final int NULL = 521;
  static final int CIRCULAR = 522;
  static final int NO_CONVERGENCE = 523;
  static final int NAME = 525;
  static final int DIVISION_BY_ZERO = 532;
  static final int NOT_AVAILABLE = 32_767;

  private CalcErrors() {}

  static String meaning(int error) {
    return switch (error) {
      case 502 -> "A function was given an argument that it cannot use.";
      case 503 -> "A number is too large, or is outside what a function takes.";
      case 504, 511 -> "A function has the wrong number or kind of arguments.";
      case 501, 507, 508, 509, 510, 520 ->
          "The formula is not well formed: check its brackets, operators and separators.";
      case 519 ->
          "Text or a range stands where one number is needed. A calculation on whole ranges needs"
              + " an array formula (Ctrl+Shift+Enter).";
      case NULL -> "Two ranges have no cell in common.";
      case CIRCULAR -> "The formula depends on its own result, or on a cell that does.";
      case NO_CONVERGENCE -> "An iteration did not settle on a result.";
      case 524 -> "The formula refers to a cell, row, column or sheet that is not there.";
      case NAME -> "The formula has a name that Calc does not know.";
      case DIVISION_BY_ZERO -> "The formula divides by zero or by an empty cell.";
      case 540 -> "The formula links to content outside the document, and links are disabled.";
      case NOT_AVAILABLE -> "A value is not available, as when a look-up finds no match.";
      default -> "LibreOffice's help lists it under \"Error Codes\".";
    };
  }
}
