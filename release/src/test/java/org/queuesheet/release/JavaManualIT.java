package org.queuesheet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The examples of docs/java.md, word for word. Each is compiled and run with only what the
 * dependency above it brings, and must print what the manual shows below it.
 */
class JavaManualIT {
  private static final String VERSION = System.getProperty("release.version");
  private static final Map<String, Path> JARS =
      Map.of(
          "queuesheet-functions",
          Path.of("..", "functions", "target", "queuesheet-functions-" + VERSION + ".jar"),
          "queuesheet-poi-batch",
          Path.of("..", "poi-batch", "target", "queuesheet.jar"));

  @TempDir Path folder;

  @Test
  void theModelsNeedNeitherHost() throws Exception {
    assertThat(classPath("queuesheet-functions")).doesNotContain("/poi", "libreoffice-7");
    run("Models", "queuesheet-functions");
  }

  @Test
  void theFillerWritesWorkbooks() throws Exception {
    Files.writeString(folder.resolve("calls.csv"), blocks("csv").get(0));
    run("Plans", "queuesheet-poi-batch");
    assertThat(folder.resolve("plans/2027-03-01.xlsx")).isNotEmptyFile();
  }

  @Test
  void noExampleGoesUntested() throws IOException {
    assertThat(blocks("java")).hasSize(JARS.size());
  }

  private void run(String name, String artifact) throws Exception {
    int index = blocks("java").stream().map(JavaManualIT::className).toList().indexOf(name);
    assertThat(blocks("xml").get(index))
        .isEqualToIgnoringWhitespace(
            "<dependency><groupId>org.queuesheet</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                .formatted(artifact, VERSION));
    Path source = Files.writeString(folder.resolve(name + ".java"), blocks("java").get(index));
    String classPath = classPath(artifact);
    StringWriter said = new StringWriter();
    PrintWriter log = new PrintWriter(said);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(log, log, "-Xlint:all,-path", "-Werror", "-cp", classPath, source.toString());
    assertThat(status).as("%s", said).isZero();

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String quiet = Files.readString(JavaApi.MANUAL).replaceFirst("(?s).*`(-Dlog4j.*?)`.*", "$1");
    Run run =
        Run.of(new ProcessBuilder(java, quiet, "-cp", classPath, name).directory(folder.toFile()));
    assertThat(run).isEqualTo(new Run(0, blocks("text").get(index), ""));
  }

  /** The jar is copied away from the lib folder that its manifest would bring in. */
  private String classPath(String artifact) throws IOException {
    Path built = JARS.get(artifact);
    Path jar = Files.write(folder.resolve("dependency.jar"), Files.readAllBytes(built));
    String others = Files.readString(built.resolveSibling("runtime.classpath")).strip();
    return String.join(File.pathSeparator, folder.toString(), jar.toString(), others);
  }

  private static String className(String source) {
    return source.replaceFirst("(?s).*?public class (\\w+).*", "$1");
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(JavaApi.MANUAL))
        .results()
        .map((MatchResult block) -> block.group(1))
        .toList();
  }
}
