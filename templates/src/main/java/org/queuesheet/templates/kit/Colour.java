package org.queuesheet.templates.kit;

import java.util.HexFormat;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** The palette. */
enum Colour {
  NAVY("1F3A5F"),
  INK("222B36"),
  GREY("5F6B7A"),
  FAINT("9AA4B0"),
  RULE("D9DEE5"),
  PANEL("EEF3F9"),
  WHITE("FFFFFF"),
  INPUT("FFF9DB"),
  BARS("A9C4E4"),
  ACCENT("C8501E"),
  CAUTION("FDE3CF");

  private final String hex;

  Colour(String hex) {
    this.hex = hex;
  }

  byte[] rgb() {
    return HexFormat.of().parseHex(hex);
  }

  XSSFColor inCells() {
    return new XSSFColor(HexFormat.of().parseHex("FF" + hex));
  }
}
