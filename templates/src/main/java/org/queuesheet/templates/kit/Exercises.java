package org.queuesheet.templates.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesheet.templates.kit.Exercise.Given;
import org.queuesheet.templates.kit.Exercise.Question;

/** A sheet of problems, each with its story, its inputs, and answers beside the expected ones. */
public final class Exercises {
  /** What the column Check says of an answer. */
  public enum Verdict {
    AGREES("agrees"),
    DIFFERS("DIFFERS"),
    CHANGED("changed"),
    NO_ANSWER("no answer");

    private final String quoted;

    Verdict(String text) {
      quoted = '"' + text + '"';
    }
  }

  private static final List<Integer> WIDTHS = List.of(38, 10, 12, 11, 11, 50);
  private static final int LIVE = 1;
  private static final int UNIT = 2;
  private static final int EXPECTED = 3;
  private static final int CHECK = 4;
  private static final int FORMULA = 5;
  private static final int STORY_CHARACTERS = 140;
  private static final int FORMULA_CHARACTERS = 58;

  /** The height that a page holds, once it is shrunk to the width of the columns. */
  private static final int PAGE_POINTS = 950;

  private static final Pattern RUN_OF_INPUTS = Pattern.compile("(\\w+):(\\w+)");

  private final Book book;
  private final XSSFSheet sheet;
  private final Map<String, Integer> inputRows = new HashMap<>();
  private int row = 1;
  private float pagePoints;

  Exercises(Book book, XSSFSheet sheet) {
    this.book = book;
    this.sheet = sheet;
    for (int column = 0; column < WIDTHS.size(); column++) {
      sheet.setColumnWidth(column, WIDTHS.get(column) * 256);
    }
  }

  /** Takes the formula of the relative difference up to which an answer agrees. */
  public void add(Exercise exercise, String tolerance) {
    int first = row;
    List<String> headings = List.of(exercise.title(), "Live", "", "Expected", "Check", "Formula");
    for (int column = 0; column < headings.size(); column++) {
      boolean isNumeric = column == LIVE || column == EXPECTED;
      text(column, Role.HEADING, isNumeric ? Format.GENERAL : Format.TEXT, headings.get(column));
    }
    endRow(19);
    text(0, Role.STORY, Format.TEXT, exercise.story());
    sheet.addMergedRegion(new CellRangeAddress(row, row, 0, FORMULA));
    endRow(8 + 13 * (1 + exercise.story().length() / STORY_CHARACTERS));
    List<String> asGiven = new ArrayList<>();
    exercise.givens().forEach(given -> asGiven.add(add(given)));
    String isUnchanged = "AND(" + String.join(",", asGiven) + ")";
    exercise.questions().forEach(question -> add(question, isUnchanged, tolerance));
    endRow(12);
    keepTogether(first);
  }

  /** The formula that counts the answers with a verdict. Call it after the last is added. */
  public String count(Verdict verdict) {
    return "COUNTIF(%s,%s)"
        .formatted(
            new CellRangeAddress(1, row, CHECK, CHECK).formatAsString(sheet.getSheetName(), true),
            verdict.quoted);
  }

  /** Returns the condition that the input is as given. */
  private String add(Given given) {
    Cell cell = line(given.label(), Role.INPUT, given.rule().format, given.unit(), given.name());
    cell.setCellValue(given.value());
    book.name(given.name(), cell);
    given.rule().apply(sheet, new CellRangeAddress(row, row, LIVE, LIVE));
    Cell original = book.cell(sheet, row, EXPECTED, Role.UNIT, given.rule().format);
    original.setCellValue(given.value());
    book.cell(sheet, row, CHECK, Role.BODY, Format.TEXT);
    inputRows.put(given.name(), row);
    endRow(15);
    return given.name() + "=" + original.getAddress();
  }

  private void add(Question question, String isUnchanged, String tolerance) {
    String shown = question.formula().replace("QS.", "").replace(",", ", ");
    Cell live = line(question.label(), Role.RESULT, question.format(), question.unit(), shown);
    book.setFormula(live, withRanges(question.formula()));
    book.name(question.name(), live);
    Cell expected = book.cell(sheet, row, EXPECTED, Role.BODY, question.format());
    expected.setCellValue(question.expected());
    String agrees =
        "ABS(%1$s-%2$s)<=%3$s*%2$s".formatted(live.getAddress(), expected.getAddress(), tolerance);
    book.setFormula(
        book.cell(sheet, row, CHECK, Role.BODY, Format.TEXT),
        "IF(ISERROR(%s),%s,IF(%s,IF(%s,%s,%s),%s))"
            .formatted(
                live.getAddress(),
                Verdict.NO_ANSWER.quoted,
                isUnchanged,
                agrees,
                Verdict.AGREES.quoted,
                Verdict.DIFFERS.quoted,
                Verdict.CHANGED.quoted));
    endRow(3 + 12 * (1 + shown.length() / FORMULA_CHARACTERS));
  }

  private String withRanges(String formula) {
    return RUN_OF_INPUTS
        .matcher(formula)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    new CellRangeAddress(rowOf(run.group(1)), rowOf(run.group(2)), LIVE, LIVE)
                        .formatAsString(null, true)));
  }

  private int rowOf(String input) {
    return Objects.requireNonNull(inputRows.get(input), input);
  }

  private Cell line(String label, Role role, Format format, String unit, String formula) {
    text(0, Role.BODY, Format.TEXT, label);
    text(UNIT, Role.UNIT, Format.TEXT, unit);
    text(FORMULA, Role.FORMULA, Format.TEXT, formula);
    return book.cell(sheet, row, LIVE, role, format);
  }

  private void text(int column, Role role, Format format, String text) {
    book.cell(sheet, row, column, role, format).setCellValue(text);
  }

  private void endRow(float points) {
    CellUtil.getRow(row++, sheet).setHeightInPoints(points);
  }

  private void keepTogether(int first) {
    float points = 0;
    for (int index = first; index < row; index++) {
      points += sheet.getRow(index).getHeightInPoints();
    }
    pagePoints += points;
    if (pagePoints > PAGE_POINTS) {
      sheet.setRowBreak(first - 1);
      pagePoints = points;
    }
  }
}
