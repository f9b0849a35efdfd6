package org.queuesheet.templates.kit;

import org.apache.poi.ss.usermodel.ConditionalFormattingRule;

/** How a row that meets a condition stands out. */
public enum Highlight {
  CAUTION,
  QUIET,
  STRONG;

  void apply(ConditionalFormattingRule rule) {
    switch (this) {
      case CAUTION ->
          rule.createPatternFormatting().setFillBackgroundColor(Colour.CAUTION.inCells());
      case QUIET -> rule.createFontFormatting().setFontColor(Colour.FAINT.inCells());
      case STRONG -> rule.createFontFormatting().setFontStyle(false, true);
    }
  }
}
