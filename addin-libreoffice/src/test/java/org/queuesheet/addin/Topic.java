package org.queuesheet.addin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/**
 * A file of formulas that use built-in functions. Each topic has a sheet, with the cells of
 * data.csv from A1 and row 6 hidden.
 *
 * <p>A line with {@code [a|b]} stands for one formula with a and one with b; {@code [odd]} is a
 * list of awkward arguments. Newer functions are written without their prefix.
 */
record Topic(String name, List<String> formulas) {
  private static final Path FOLDER = Path.of("src", "test", "resources", "built-ins");
  private static final int FORMULA_COLUMN = 19;
  private static final int HIDDEN_ROW = 5;

  /** A blank, a word, TRUE, a number as text, empty text and an error; then some constants. */
  private static final String ODD = "[J4|J2|J3|J5|J6|K2|-2.5|0|\"3\"|TRUE]";

  private static final Pattern CHOICE = Pattern.compile("\\[([^\\[\\]]*\\|[^\\[\\]]*)]");
  private static final Pattern FUNCTION = Pattern.compile("(?<![\\w.])([A-Z][A-Z0-9.]*)\\(");

  /** A name with a dot takes the prefix _xlfn, and one without does not, except for these. */
  private static final Set<String> EXCEPTIONS =
      Set.of(
          ("AGGREGATE BITAND BITOR BITXOR ISFORMULA PDURATION PERMUTATIONA SHEET SHEETS COMBINA"
               + " CONCAT DAYS GAMMA GAUSS IFNA IFS ISOWEEKNUM MAXIFS MINIFS MUNIT NUMBERVALUE PHI"
               + " RRI SWITCH TEXTJOIN UNICHAR UNICODE XOR ERROR.TYPE ISO.CEILING NETWORKDAYS.INTL"
               + " WORKDAY.INTL")
              .split(" "));

  static List<Topic> all() throws IOException {
    List<Topic> topics = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER.resolve("topics"))) {
      for (Path file : files.sorted().toList()) {
        topics.add(
            new Topic(
                file.getFileName().toString().replace(".txt", ""),
                Files.readAllLines(file).stream()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> expand(line.replace("[odd]", ODD)))
                    .toList()));
      }
    }
    return topics;
  }

  void writeTo(XSSFSheet sheet) throws IOException {
    List<String> lines = Files.readAllLines(FOLDER.resolve("data.csv"));
    for (int row = 0; row < lines.size(); row++) {
      String[] fields = lines.get(row).split(";", -1);
      for (int column = 0; column < fields.length; column++) {
        set(FormulaColumn.cell(sheet, row, column), fields[column]);
      }
    }
    sheet.getRow(HIDDEN_ROW).setZeroHeight(true);
    FormulaColumn.write(sheet, FORMULA_COLUMN, formulas.stream().map(Topic::asStored).toList());
  }

  private static Stream<String> expand(String line) {
    Matcher choice = CHOICE.matcher(line);
    if (!choice.find()) {
      return Stream.of(line);
    }
    String before = line.substring(0, choice.start());
    String after = line.substring(choice.end());
    return Arrays.stream(choice.group(1).split("\\|", -1))
        .flatMap(one -> expand(before + one + after));
  }

  private static String asStored(String formula) {
    return FUNCTION
        .matcher(formula)
        .replaceAll(
            call -> {
              String name = call.group(1);
              boolean isNewer = name.contains(".") != EXCEPTIONS.contains(name);
              return isNewer && !name.startsWith("ORG.") ? "_xlfn.$0" : "$0";
            });
  }

  /** As if typed: an apostrophe makes a number text. */
  private static void set(XSSFCell cell, String field) {
    if (field.startsWith("=")) {
      cell.getCTCell().addNewF().setStringValue(field.substring(1));
    } else if (field.matches("TRUE|FALSE")) {
      cell.setCellValue(Boolean.parseBoolean(field));
    } else if (field.matches("-?[\\d.]+")) {
      cell.setCellValue(Double.parseDouble(field));
    } else if (!field.isEmpty()) {
      cell.setCellValue(field.replace("'", ""));
    }
  }
}
