package org.queuesheet.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.batch.bind.Input;
import org.queuesheet.batch.bind.Template;
import org.queuesheet.batch.cli.Console;
import org.queuesheet.batch.cli.Main;
import org.queuesheet.batch.fill.Bundled;
import org.queuesheet.batch.fill.TemplateFile;
import org.queuesheet.sheet.catalog.Catalog;

/** What is public today, against the files in {@code pins}. */
class PinsTest {
  private static final boolean ADDS = Boolean.getBoolean("pins.add");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][-a-z]*)  ");
  private static final Pattern FLAG = Pattern.compile("(?m)^  (?:(-\\w), |    )(--[-a-z]+=?)");

  @TempDir Path folder;

  @Test
  void sheetFunctions() throws IOException {
    new Pins(Path.of("pins", "functions.txt"), PinsTest::onlyAddsOptionalArguments)
        .check(
            Catalog.all().stream().map(one -> Catalog.SERVICE + "." + one.signature()).toList(),
            ADDS);
  }

  @Test
  void commandsAndFlags() throws IOException {
    String help = run("--help");
    List<String> lines = new ArrayList<>(flags("queuesheet", help));
    for (String command : COMMAND.matcher(help).results().map(found -> found.group(1)).toList()) {
      lines.add("queuesheet " + command);
      lines.addAll(flags("queuesheet " + command, run(command, "--help")));
    }
    exactly("commands.txt").check(lines, ADDS);
  }

  @Test
  void bundledTemplates() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String name : Bundled.summaries().keySet()) {
      Template template = TemplateFile.read(name);
      template.inputs().forEach(input -> lines.add(name + " " + describe(input, template)));
      template.outputs().forEach(output -> lines.add(name + " output " + output.name()));
    }
    exactly("templates.txt").check(lines, ADDS);
  }

  @Test
  void javaApi() throws IOException {
    exactly("java.txt").check(JavaApi.signatures(), ADDS);
  }

  @Test
  void theJavaApiShowsNoOtherTypes() throws IOException {
    List<String> packages = JavaApi.packages();
    Pattern type = Pattern.compile("\\b((?:[a-z][a-z0-9]*\\.)+)[A-Z]");
    assertThat(JavaApi.signatures())
        .filteredOn(
            line ->
                type.matcher(line)
                    .results()
                    .map(found -> found.group(1).replaceFirst("\\.$", ""))
                    .anyMatch(
                        name ->
                            !name.startsWith("java.") && !packages.contains(JavaApi.PREFIX + name)))
        .as("Signatures with a type from a package that docs/java.md does not list")
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QS.G(a, [b])",
        "QT.F(a, [b])",
        "QS.F(a)",
        "QS.F(a, b)",
        "QS.F(b, [a])",
        "QS.F(a, [c], [b])",
        "QS.F(a, [b], c)"
      })
  void aBreakFailsEvenWhileAdding(String changed) throws IOException {
    Pins pins = sample();
    assertThatThrownBy(() -> pins.check(List.of(changed), true))
        .hasMessageContainingAll("gone or changed", "QS.F(a, [b])");
    assertThat(pins.file()).hasContent("# Why.\nQS.F(a, [b])\n");
  }

  @Test
  void anAdditionAsksToBePinnedAndThenIs() throws IOException {
    Pins pins = sample();
    List<String> grown = List.of("QS.F(a, [b], [c])", "QS.E()");
    assertThatThrownBy(() -> pins.check(grown, false)).hasMessageContaining("-Ppin");
    pins.check(grown, true);
    assertThat(pins.file()).hasContent("# Why.\nQS.E()\nQS.F(a, [b], [c])\n");
  }

  private Pins sample() throws IOException {
    return new Pins(
        Files.writeString(folder.resolve("pins.txt"), "# Why.\nQS.F(a, [b])\n"),
        PinsTest::onlyAddsOptionalArguments);
  }

  private static boolean onlyAddsOptionalArguments(String present, String pinned) {
    String open = pinned.substring(0, pinned.length() - 1);
    return present.matches(Pattern.quote(open) + "((, )?\\[[^]]+])+\\)");
  }

  private static Pins exactly(String file) {
    return new Pins(Path.of("pins", file), String::equals);
  }

  private static String describe(Input input, Template template) {
    String unit = input.unit().map(time -> " in " + time).orElse("");
    return input instanceof Input.Column column
        ? "column %s[%s]%s"
            .formatted(template.workbook().tables().get(column.table()).name(), input.name(), unit)
        : "input " + input.name() + unit;
  }

  private static List<String> flags(String command, String help) {
    return FLAG.matcher(help)
        .results()
        .flatMap(
            found -> Stream.concat(Stream.ofNullable(found.group(1)), Stream.of(found.group(2))))
        .map(flag -> command + " " + flag)
        .toList();
  }

  private static String run(String... arguments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    assertThat(Main.run(new Console(InputStream.nullInputStream(), out, out), arguments)).isZero();
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
