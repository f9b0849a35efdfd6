package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code bin/queuesheet} in a mock checkout, with scripts in place of Maven and Java. */
class LauncherTest extends Folder {
  private Path root;
  private Path link;

  @BeforeEach
  void mockCheckout() throws IOException {
    root = folder.resolve("a checkout");
    for (String source :
        List.of(
            "pom.xml",
            "poi-batch/pom.xml",
            "functions/src/main/A.java",
            "templates/samples/a.csv")) {
      script(root.resolve(source), "");
    }
    script(root.resolve("bin/queuesheet"), Files.readString(Path.of("..", "bin", "queuesheet")));
    link =
        Files.createSymbolicLink(folder.resolve("qs"), Path.of("a checkout", "bin", "queuesheet"));
    script(
        folder.resolve("tools/bin/java"),
        "#!/bin/sh\nfor last; do :; done\necho \"ran with $last\"\ncat\n");
    script(
        folder.resolve("tools/bin/mvn"),
        """
        #!/bin/sh
        cd '%s' && cat && echo compiling && mkdir -p poi-batch/target addin-libreoffice/target
        touch poi-batch/target/queuesheet.jar addin-libreoffice/target/queuesheet.oxt
        test ! -e broken
        """
            .formatted(root));
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.setPosixFilePermissions(
        Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
  }

  private Run launch() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(link.toString(), "two words").redirectInput(csv("input").toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("tools").toString());
    builder
        .environment()
        .merge("PATH", folder.resolve("tools/bin").toString(), (old, first) -> first + ":" + old);
    Process process = builder.start();
    return new Run(
        process.waitFor(),
        new String(process.getInputStream().readAllBytes()),
        new String(process.getErrorStream().readAllBytes()));
  }

  @Test
  void itBuildsOnFirstUseAndAfterAChangeAndLeavesStandardOutputClean() throws Exception {
    assertThat(launch().ends(0, "compiling").out()).isEqualTo("ran with two words\ninput\n");
    assertThat(launch().ends(0).err()).isEmpty();

    Files.setLastModifiedTime(
        root.resolve("functions/src/main/A.java"), FileTime.from(Instant.now().plusSeconds(5)));
    launch().ends(0, "compiling");
  }

  @Test
  void aFailedBuildNeverRunsAnOldJar() throws Exception {
    Files.createFile(root.resolve("broken"));
    assertThat(launch().ends(2, "The build failed").out()).isEmpty();
    launch().ends(2, "The build failed");
  }
}
