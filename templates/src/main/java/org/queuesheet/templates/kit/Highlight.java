package org.queuesheet.templates.kit;

import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.IndexedColors;

/** How a row that meets a condition stands out. */
public enum Highlight {
  CAUTION,
  QUIET,
  STRONG;

  void apply(ConditionalFormattingRule rule) {
    switch (this) {
      case CAUTION ->
          rule.createPatternFormatting().setFillBackgroundColor(Colour.CAUTION.inCells());
      case QUIET ->
          rule.createFontFormatting().setFontColorIndex(IndexedColors.GREY_50_PERCENT.getIndex());
      case STRONG -> rule.createFontFormatting().setFontStyle(false, true);
    }
  }
}
