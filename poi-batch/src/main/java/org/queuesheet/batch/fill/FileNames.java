package org.queuesheet.batch.fill;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.bind.Binding;
import org.queuesheet.batch.bind.Columns;
import org.queuesheet.batch.bind.Scenario;
import org.queuesheet.batch.bind.Spelling;

/** Names each scenario's workbook. A name is one path element, and is legal on Windows too. */
final class FileNames {
  private static final String EXTENSION = ".xlsx";
  private static final int LONGEST_BYTES = 200;
  private static final Pattern PIECE = Pattern.compile("\\{([^{}]++)}|[^{}]++|(.)");
  private static final Pattern ILLEGAL =
      Pattern.compile("[<>:\"/\\\\|?*\\p{Cc}\\p{Cf}]|^[. -]|[. ]$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(?:con|prn|aux|nul|com\\d|lpt\\d) *(?:\\..*)?");

  private final List<Function<Scenario, String>> pieces = new ArrayList<>();

  FileNames(Request request, String templateStem, Binding binding) {
    String pattern = request.namePattern();
    if (pattern != null) {
      for (Matcher piece = PIECE.matcher(pattern.replaceFirst("(?i)\\.xlsx$", ""));
          piece.find(); ) {
        if (piece.group(2) != null) {
          throw new BadInputException(
              "--name: the braces in " + pattern + " do not pair up round a name.");
        }
        String literal = piece.group();
        pieces.add(
            piece.group(1) == null
                ? scenario -> literal
                : placeholder(piece.group(1), request, templateStem, binding));
      }
    } else if (binding.by().isPresent()) {
      pieces.add(columnValue(binding.by().getAsInt(), binding));
    } else {
      pieces.add(
          scenario ->
              binding.isScenarioPerRow() ? templateStem + '-' + scenario.number() : templateStem);
    }
  }

  String of(Scenario scenario) {
    StringBuilder name = new StringBuilder();
    pieces.forEach(piece -> name.append(piece.apply(scenario)));
    name.setLength(
        name.offsetByCodePoints(0, Math.min(LONGEST_BYTES, name.codePointCount(0, name.length()))));
    while (name.toString().getBytes(StandardCharsets.UTF_8).length > LONGEST_BYTES) {
      name.setLength(name.offsetByCodePoints(name.length(), -1));
    }
    String legal = ILLEGAL.matcher(name).replaceAll("_");
    return (legal.isEmpty() || DEVICE.matcher(legal).matches() ? '_' + legal : legal) + EXTENSION;
  }

  private static Function<Scenario, String> placeholder(
      String name, Request request, String templateStem, Binding binding) {

    for (Map.Entry<String, String> set : request.sets().entrySet()) {
      if (Spelling.same(set.getKey(), name)) {
        return scenario -> set.getValue();
      }
    }
    boolean isColumn = !Columns.named(binding.data(), name).isEmpty();
    if (!isColumn && Spelling.same(name, "row")) {
      return scenario -> Integer.toString(scenario.number());
    }
    if (!isColumn && Spelling.same(name, "template")) {
      return scenario -> templateStem;
    }
    return columnValue(Columns.forFlag(binding.data(), name, "--name"), binding);
  }

  private static Function<Scenario, String> columnValue(int column, Binding binding) {
    return scenario ->
        scenario
            .agreed(column)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--name: the column "
                            + binding.data().columns().get(column)
                            + " has more than one value in "
                            + scenario.place()
                            + "."));
  }
}
