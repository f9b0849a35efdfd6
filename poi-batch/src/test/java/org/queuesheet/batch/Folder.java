package org.queuesheet.batch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;

/** A folder of its own for each test, with a fill that writes to {@code out} in it. */
abstract class Folder {
  @TempDir Path folder;

  Path out() {
    return folder.resolve("out");
  }

  Path csv(String... lines) throws IOException {
    return Files.writeString(folder.resolve("data.csv"), String.join("\n", lines) + "\n");
  }

  /** A header and so many rows, numbered from 1. */
  Path csv(String header, int rows, IntFunction<String> row) throws IOException {
    return csv(
        Stream.concat(Stream.of(header), IntStream.rangeClosed(1, rows).mapToObj(row))
            .toArray(String[]::new));
  }

  /** A column n with the numbers from 1. */
  Path counting(int rows) throws IOException {
    return csv("n", rows, Integer::toString);
  }

  Path save(Draft draft) throws IOException {
    return draft.save(folder.resolve("plan.xlsx"));
  }

  /** Fills, with the summary on standard output. */
  Run fill(Object... arguments) {
    return Run.of(
        Stream.of(
                Stream.of("fill"),
                Stream.of(arguments),
                Stream.of("--out", out(), "--summary", "-"))
            .flatMap(part -> part)
            .toArray());
  }

  List<String> written() throws IOException {
    try (Stream<Path> files = Files.exists(out()) ? Files.list(out()) : Stream.of()) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  XSSFWorkbook open(String name) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(out().resolve(name))));
  }

  /** A cell of the first sheet, or of the sheet that the address names. */
  static XSSFCell cell(XSSFWorkbook workbook, String address) {
    CellReference place = new CellReference(address);
    int sheet = place.getSheetName() == null ? 0 : workbook.getSheetIndex(place.getSheetName());
    return workbook.getSheetAt(sheet).getRow(place.getRow()).getCell(place.getCol());
  }
}
