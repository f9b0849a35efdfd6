package org.queuesheet.batch.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/** Reads the cells that hold no formula. */
record Constants(List<String> sharedStrings, boolean counts1904) {
  private static final double NANOSECONDS_A_DAY = 86_400e9;

  /** Calc saves a typed TRUE or FALSE as a formula, which would make an output of an input. */
  static Optional<Cell> truth(int style, String formula) {
    boolean isTrue = formula.equals("TRUE()");
    return isTrue || formula.equals("FALSE()")
        ? Optional.of(
            new Cell(
                style,
                BoolEval.valueOf(isTrue),
                " t=\"b\"><v>" + (isTrue ? 1 : 0) + "</v></c>",
                null))
        : Optional.empty();
  }

  Cell cell(int style, Element xml) {
    ValueEval constant = value(xml);
    if (constant == BlankEval.instance) {
      return Cell.blank(style);
    }
    StringBuilder stored = new StringBuilder();
    xml.attributes()
        .forEach(
            (key, value) -> {
              if (!key.equals("r") && !key.equals("s")) {
                Element.appendAttribute(key, value, stored);
              }
            });
    stored.append('>');
    xml.children().forEach(child -> child.appendTo(stored));
    return new Cell(style, constant, stored.append("</c>").toString(), null);
  }

  private ValueEval value(Element xml) {
    String type = xml.attribute("t");
    if (type.equals("inlineStr")) {
      return xml.child("is")
          .<ValueEval>map(item -> new StringEval(CellText.of(item)))
          .orElse(BlankEval.instance);
    }
    String value = xml.child("v").map(Element::text).orElse("");
    if (value.isEmpty()) {
      return BlankEval.instance;
    }
    return switch (type) {
      case "s" -> new StringEval(sharedStrings.get(Integer.parseInt(value.strip())));
      case "str" -> new StringEval(CellText.decode(value));
      case "b" -> BoolEval.valueOf(value.equals("1") || value.equals("true"));
      case "e" -> error(value);
      case "d" -> new NumberEval(days(value.replace("Z", "")));
      default -> new NumberEval(Double.parseDouble(value));
    };
  }

  /** Newer errors, such as #SPILL!, have no code of their own here. */
  private static ErrorEval error(String text) {
    return Arrays.stream(FormulaError.values())
        .filter(known -> known.getString().equals(text))
        .findFirst()
        .map(known -> ErrorEval.valueOf(known.getCode()))
        .orElse(ErrorEval.VALUE_INVALID);
  }

  /** Strict files spell out dates, clock times and durations. */
  private double days(String iso) {
    if (iso.startsWith("P")) {
      return Duration.parse(iso).toNanos() / NANOSECONDS_A_DAY;
    }
    if (!iso.contains("-")) {
      return LocalTime.parse(iso.replace("T", "")).toNanoOfDay() / NANOSECONDS_A_DAY;
    }
    LocalDateTime moment =
        iso.contains("T") ? LocalDateTime.parse(iso) : LocalDate.parse(iso).atStartOfDay();
    return moment.getYear() < 1900
        ? moment.toLocalTime().toNanoOfDay() / NANOSECONDS_A_DAY
        : DateUtil.getExcelDate(moment, counts1904);
  }
}
