package org.queuesheet.templates.kit;

import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** What may be typed into an input cell. */
public enum Rule {
  POSITIVE(Format.GENERAL, OperatorType.GREATER_THAN, "0", null, "a number over 0"),
  NON_NEGATIVE(Format.GENERAL, OperatorType.GREATER_OR_EQUAL, "0", null, "a number, 0 or more"),
  SHARE(Format.TYPED_PERCENT, OperatorType.BETWEEN, "0", "1", "a share from 0% to 100%"),
  SHARE_UNDER_ONE(
      Format.TYPED_PERCENT, OperatorType.BETWEEN, "0", "0.999999", "a share from 0% to 99.9999%"),
  INNER_SHARE(
      Format.TYPED_PERCENT,
      OperatorType.BETWEEN,
      "0.000001",
      "0.999999",
      "a share from 0.0001% to 99.9999%"),
  DATE_OR_TIME(Format.GENERAL, OperatorType.GREATER_OR_EQUAL, "0", null, "a date or a time"),
  DAYS_OF_A_WEEK(Format.GENERAL, OperatorType.BETWEEN, "0", "7", "a number from 0 to 7"),
  COUNT(Format.GENERAL, OperatorType.GREATER_OR_EQUAL, "1", null, "a whole number, 1 or more"),
  COUNT_OR_ZERO(
      Format.GENERAL, OperatorType.GREATER_OR_EQUAL, "0", null, "a whole number, 0 or more"),
  SERVERS(
      Format.GENERAL,
      OperatorType.GREATER_OR_EQUAL,
      "1",
      null,
      "a whole number, 1 or more, or inf"),
  SWITCH(Format.GENERAL, OperatorType.BETWEEN, "0", "1", "1 for yes or 0 for no");

  final Format format;
  private final int operator;
  private final String least;
  private final @Nullable String greatest;
  private final String wanted;

  Rule(Format format, int operator, String least, @Nullable String greatest, String wanted) {
    this.format = format;
    this.operator = operator;
    this.least = least;
    this.greatest = greatest;
    this.wanted = wanted;
  }

  /** The words that complete "it must be". */
  public String wanted() {
    return wanted;
  }

  /** The rule as a formula, since neither a fill nor a paste heeds a validation. */
  public String isBrokenBy(String cell) {
    if (this == SERVERS) {
      return "AND(LOWER(%s)<>\"inf\",%s)"
          .formatted(cell, COUNT.isBrokenBy("IFERROR(VALUE(" + cell + "),0)"));
    }
    String broken =
        cell
            + (operator == OperatorType.GREATER_THAN ? "<=" : "<")
            + least
            + (greatest == null ? "" : "," + cell + ">" + greatest)
            + (isWhole() ? ",%1$s<>INT(%1$s)".formatted(cell) : "");
    return "IF(ISNUMBER(%s),OR(%s),TRUE)".formatted(cell, broken);
  }

  private boolean isWhole() {
    return this == COUNT || this == COUNT_OR_ZERO || this == SWITCH;
  }

  void apply(Sheet sheet, CellRangeAddress cells) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    CellRangeAddressList ranges = new CellRangeAddressList();
    ranges.addCellRangeAddress(cells);
    DataValidation validation = helper.createValidation(constraint(helper, cells), ranges);
    validation.createErrorBox("Out of range", "Enter " + wanted + ".");
    validation.setShowErrorBox(true);
    sheet.addValidationData(validation);
  }

  private DataValidationConstraint constraint(DataValidationHelper helper, CellRangeAddress cells) {
    if (this == SERVERS) {
      String first =
          new CellReference(cells.getFirstRow(), cells.getFirstColumn()).formatAsString();
      return helper.createCustomConstraint("NOT(" + isBrokenBy(first) + ")");
    }
    return isWhole()
        ? helper.createIntegerConstraint(operator, least, greatest)
        : helper.createDecimalConstraint(operator, least, greatest);
  }
}
