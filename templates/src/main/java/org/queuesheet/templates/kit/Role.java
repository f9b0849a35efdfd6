package org.queuesheet.templates.kit;

import java.util.EnumSet;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** What a cell is for, which decides how it looks. */
enum Role {
  TITLE(18, true, Colour.NAVY, null),
  SUBTITLE(11, false, Colour.GREY, null),
  ANSWER_LABEL(10, true, Colour.NAVY, Colour.PANEL),
  ANSWER(24, true, Colour.NAVY, Colour.PANEL),
  ANSWER_NAME(13, true, Colour.NAVY, Colour.PANEL),
  ANSWER_CAPTION(9, false, Colour.GREY, Colour.PANEL),
  WARNING(10, true, Colour.ACCENT, null),
  CAPTION(10, true, Colour.NAVY, null),
  HEADING(10, true, Colour.WHITE, Colour.NAVY),
  BODY(10, false, Colour.INK, null),
  RESULT(10, true, Colour.NAVY, null),
  STORY(10, false, Colour.INK, null),
  FORMULA(9, false, Colour.GREY, null),
  INPUT(10, false, Colour.INK, Colour.INPUT),
  UNIT(9, false, Colour.GREY, null),
  PARAGRAPH(9, false, Colour.GREY, null),
  NOTE(9, false, Colour.GREY, null);

  static final String FONT = "Arial";

  private final int points;
  private final boolean bold;
  private final Colour ink;
  private final @Nullable Colour fill;

  Role(int points, boolean bold, Colour ink, @Nullable Colour fill) {
    this.points = points;
    this.bold = bold;
    this.ink = ink;
    this.fill = fill;
  }

  XSSFCellStyle createStyle(XSSFWorkbook workbook, Format format) {
    XSSFFont font = workbook.createFont();
    font.setFontName(FONT);
    font.setFontHeightInPoints((short) points);
    font.setBold(bold);
    font.setColor(ink.inCells());

    XSSFCellStyle style = workbook.createCellStyle();
    style.setFont(font);
    style.setDataFormat(workbook.createDataFormat().getFormat(format.code));
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    if (fill != null) {
      style.setFillForegroundColor(fill.inCells());
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (fill == Colour.PANEL) {
      style.setAlignment(HorizontalAlignment.CENTER);
      style.setBorderLeft(BorderStyle.THICK);
      style.setLeftBorderColor(Colour.WHITE.inCells());
      style.setBorderRight(BorderStyle.THICK);
      style.setRightBorderColor(Colour.WHITE.inCells());
    } else {
      boolean isLeft = format == Format.TEXT || format == Format.DATE;
      style.setAlignment(isLeft ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
      style.setIndention((short) (isLeft ? 1 : 0));
    }
    // A vast number or a long name gets smaller type, in place of ### or a cut.
    style.setShrinkToFit(this == BODY || this == ANSWER || this == RESULT);
    style.setWrapText(EnumSet.of(WARNING, ANSWER_NAME, PARAGRAPH, STORY, FORMULA).contains(this));
    if (EnumSet.of(BODY, RESULT, INPUT, UNIT, FORMULA).contains(this)) {
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(Colour.RULE.inCells());
    }
    return style;
  }
}
