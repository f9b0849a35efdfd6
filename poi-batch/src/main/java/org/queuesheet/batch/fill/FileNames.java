package org.queuesheet.batch.fill;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.bind.Binding;
import org.queuesheet.batch.bind.DataColumn;
import org.queuesheet.batch.bind.Scenario;
import org.queuesheet.batch.notation.Spelling;

/** Names each scenario's workbook. A name is one path element, and is legal on Windows too. */
final class FileNames {

  private static final int LONGEST_BYTES = 200;
  private static final Pattern PIECE = Pattern.compile("\\{([^{}]++)}|[^{}]++|(.)");
  private static final Pattern ILLEGAL =
      Pattern.compile("[<>:\"/\\\\|?*\\p{Cc}\\p{Cf}]|^[. -]|[. ]$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(?:con|conin\\$|conout\\$|prn|aux|nul|(?:com|lpt)[\\d¹²³]) *(?:\\..*)?");

  private final List<Function<Scenario, String>> pieces = new ArrayList<>();
  private final String stem;
  private final String extension;
  private final Binding binding;
  private final boolean areNumbered;

  FileNames(@Nullable String pattern, String templateStem, Format format, Binding binding) {
    this.extension = "." + format.extension();
    this.stem = templateStem;
    this.binding = binding;
    Optional<DataColumn> by = binding.by();
    areNumbered = pattern == null && by.isEmpty() && binding.scenarios().areNumbered();
    if (pattern != null) {
      addPieces(pattern);
    } else if (by.isPresent()) {
      pieces.add(value(by.get()));
      for (DataColumn swept : binding.swept()) {
        pieces.add(value(swept).andThen(value -> "-" + swept.name() + "-" + value));
      }
    } else {
      pieces.add(scenario -> stem);
    }
  }

  /** Whether each name ends in its scenario's number, so that no two are alike. */
  boolean areNumbered() {
    return areNumbered;
  }

  String of(Scenario scenario) {
    StringBuilder name = new StringBuilder();
    pieces.forEach(piece -> name.append(piece.apply(scenario)));
    name.setLength(
        name.offsetByCodePoints(0, Math.min(LONGEST_BYTES, name.codePointCount(0, name.length()))));
    while (name.toString().getBytes(StandardCharsets.UTF_8).length > LONGEST_BYTES) {
      name.setLength(name.offsetByCodePoints(name.length(), -1));
    }
    String legal =
        ILLEGAL.matcher(name.append(areNumbered ? "-" + scenario.number() : "")).replaceAll("_");
    return (legal.isEmpty() || DEVICE.matcher(legal).matches() ? '_' + legal : legal) + extension;
  }

  private void addPieces(String pattern) {
    for (Matcher piece = PIECE.matcher(pattern.replaceFirst("(?i)\\.(xlsx|ods|pdf)$", ""));
        piece.find(); ) {
      if (piece.group(2) != null) {
        throw new BadInputException(
            "--name: the braces in " + pattern + " do not pair up round a name.");
      }
      String literal = piece.group();
      pieces.add(piece.group(1) == null ? scenario -> literal : placeholder(piece.group(1)));
    }
  }

  private Function<Scenario, String> placeholder(String name) {
    Optional<DataColumn> column = binding.column(name);
    if (column.isPresent()) {
      return value(column.get());
    }
    if (Spelling.same(name, "row")) {
      return scenario -> Integer.toString(scenario.number());
    }
    if (Spelling.same(name, "template")) {
      return scenario -> stem;
    }
    throw binding.noColumn(name, "--name");
  }

  private static Function<Scenario, String> value(DataColumn column) {
    return scenario ->
        column
            .in(scenario)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--name: the column %s has more than one value in %s."
                            .formatted(column.name(), scenario.place())));
  }
}
