package org.queuesheet.templates.kit;

import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.jspecify.annotations.Nullable;

/** What may be typed into an input cell. */
public enum Rule {
  POSITIVE(Format.GENERAL, OperatorType.GREATER_THAN, null, "Enter a number over 0."),
  NON_NEGATIVE(Format.GENERAL, OperatorType.GREATER_OR_EQUAL, null, "Enter a number, 0 or more."),
  SHARE(Format.PERCENT, OperatorType.BETWEEN, "1", "Enter a share from 0% to 100%."),
  SHARE_UNDER_ONE(
      Format.PERCENT, OperatorType.BETWEEN, "0.999999", "Enter a share from 0% to under 100%."),
  DAYS_OF_A_WEEK(Format.GENERAL, OperatorType.BETWEEN, "7", "Enter a number from 0 to 7.");

  final Format format;
  private final int operator;
  private final @Nullable String greatest;
  private final String message;

  Rule(Format format, int operator, @Nullable String greatest, String message) {
    this.format = format;
    this.operator = operator;
    this.greatest = greatest;
    this.message = message;
  }

  void apply(Sheet sheet, CellRangeAddress cells) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    CellRangeAddressList ranges = new CellRangeAddressList();
    ranges.addCellRangeAddress(cells);
    DataValidation validation =
        helper.createValidation(helper.createDecimalConstraint(operator, "0", greatest), ranges);
    validation.createErrorBox("Out of range", message);
    validation.setShowErrorBox(true);
    sheet.addValidationData(validation);
  }
}
