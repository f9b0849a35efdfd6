package org.queuesheet.batch.resize;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.parts.Parts;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Moves what floats over the table's sheet: charts, pictures, comments and pivot tables. */
final class Attachments {
  private static final Pattern SHAPE =
      Pattern.compile("<(\\w+):shape\\s.*?</\\1:shape>", Pattern.DOTALL);
  private static final Pattern CELL =
      Pattern.compile("(?<=:Row>)(\\d+)(</\\w+:Row>\\s*<\\w+:Column>(\\d+))");
  private static final Pattern BOX =
      Pattern.compile("(?<=:Anchor>)((?:\\s*\\d+,){2}\\s*)(\\d+)(,(?:\\s*\\d+,){3}\\s*)(\\d+)");

  private final Workbook workbook;
  private final Sheet sheet;
  private final RowShift shift;

  Attachments(Follower follower) {
    this.workbook = follower.sample.workbook;
    this.sheet = follower.sample.sheet;
    this.shift = follower.shift;
  }

  /** Adds each part that changes to one of the two maps. */
  void follow(Map<String, Element> xml, Map<String, String> text) {
    for (Parts.Link link : workbook.archive().links(sheet.part())) {
      String part = link.target();
      switch (link.type()) {
        case "drawing" ->
            xml.put(part, current(part, xml).mapAll(element -> anchor(element, shift)));
        case "pivotTable" -> xml.put(part, current(part, xml).flatMapChildren(this::placed));
        case "comments", "threadedComment" ->
            xml.put(part, workbook.xml(part).mapAll(list -> list.flatMapChildren(this::placed)));
        case "vmlDrawing" -> {
          String stored = new String(workbook.archive().bytes(part), StandardCharsets.UTF_8);
          text.put(
              part,
              SHAPE
                  .matcher(workbook.textParts().getOrDefault(part, stored))
                  .replaceAll(shape -> Matcher.quoteReplacement(commentBox(shape.group()))));
        }
        default -> {}
      }
    }
  }

  private Element current(String part, Map<String, Element> changed) {
    Element xml = changed.get(part);
    return xml == null ? workbook.xml(part) : xml;
  }

  /** A drawing moves with its top left corner, and keeps its size. */
  static Element anchor(Element anchor, RowShift shift) {
    int offset =
        anchor
            .child("from")
            .map(from -> shift.offsetAt(number(from, "row"), number(from, "col")))
            .orElse(0);
    return offset == 0
        ? anchor
        : anchor.mapAll(
            part ->
                part.is("row")
                    ? part.withText(
                        Integer.toString(Integer.parseInt(part.text().strip()) + offset))
                    : part);
  }

  private static int number(Element corner, String name) {
    return corner.child(name).map(value -> Integer.parseInt(value.text().strip())).orElse(0);
  }

  private Stream<Element> placed(Element entry) {
    return entry.attribute("ref").isEmpty()
        ? Stream.of(entry)
        : shift.place(Area.parse(entry.attribute("ref"))).stream()
            .map(cell -> entry.with("ref", cell.toString()));
  }

  private String commentBox(String shape) {
    Matcher cell = CELL.matcher(shape);
    if (!cell.find()) {
      return shape;
    }
    int row = Integer.parseInt(cell.group(1));
    int column = Integer.parseInt(cell.group(3));
    Optional<Area> place = shift.place(new Area(row, column, row, column));
    if (place.isEmpty()) {
      return "";
    }
    int offset = place.get().top() - row;
    return BOX.matcher(cell.replaceFirst((row + offset) + "$2"))
        .replaceFirst(
            box ->
                box.group(1)
                    + moved(box.group(2), offset)
                    + box.group(3)
                    + moved(box.group(4), offset));
  }

  private static int moved(String row, int offset) {
    return Math.max(0, Integer.parseInt(row) + offset);
  }
}
