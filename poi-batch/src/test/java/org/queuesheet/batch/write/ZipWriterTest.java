package org.queuesheet.batch.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JDK reads back what was written, both by the directory and from the start. */
class ZipWriterTest {
  @TempDir Path folder;

  @Test
  void entriesReadBack() throws IOException {
    List<byte[]> contents = contents();
    Path file = folder.resolve("all.zip");
    try (OutputStream out = Files.newOutputStream(file)) {
      ZipWriter zip = new ZipWriter(out);
      for (int i = 0; i < contents.size(); i++) {
        zip.add("é" + i, ZipWriter.pack(new Bytes(0).add(contents.get(i))));
        try (OutputStream entry = zip.open("streamed" + i, 1)) {
          entry.write(contents.get(i));
        }
      }
      zip.finish();
    }
    try (ZipFile listed = new ZipFile(file.toFile());
        ZipInputStream inOrder = new ZipInputStream(Files.newInputStream(file))) {
      for (int i = 0; i < contents.size(); i++) {
        for (String name : List.of("é" + i, "streamed" + i)) {
          assertThat(listed.getInputStream(listed.getEntry(name)).readAllBytes())
              .isEqualTo(contents.get(i));
          assertThat(inOrder.getNextEntry().getName()).isEqualTo(name);
          assertThat(inOrder.readAllBytes()).isEqualTo(contents.get(i));
        }
      }
    }
  }

  @Test
  void repeatsArePackedSmall() {
    String rows = "<row><c><f>A1*B1</f><v>12.5</v></c></row>".repeat(1000);
    assertThat(ZipWriter.pack(rows).bytes().remaining()).isLessThan(rows.length() / 50);
  }

  /** Noise, and repeats of every length at distances up to and past the window. */
  private static List<byte[]> contents() {
    Random random = new Random(1);
    List<byte[]> contents = new ArrayList<>();
    for (int size : new int[] {0, 1, 5, 6, 7, 300, 100_000}) {
      byte[] noise = new byte[size];
      contents.add(noise.clone());
      random.nextBytes(noise);
      contents.add(noise);
    }
    for (int length = 1; length < 300; length++) {
      int distance =
          length < 280 ? length + random.nextInt(2 << length % 15) : 32_768 - 290 + length;
      byte[] twice = new byte[distance + length];
      for (int i = 0; i < length; i++) {
        twice[i] = (byte) random.nextInt();
      }
      System.arraycopy(twice, 0, twice, distance, length);
      contents.add(twice);
    }
    return contents;
  }
}
