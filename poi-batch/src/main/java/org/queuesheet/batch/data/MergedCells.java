package org.queuesheet.batch.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuesheet.batch.formula.Area;

/** Gives each row of a merged block the value that a person sees there. For one pass, downwards. */
final class MergedCells {
  private final Deque<Area> ahead;
  private final Map<Area, Field> open = new HashMap<>();

  MergedCells(List<Area> blocks) {
    ahead = new ArrayDeque<>(blocks.stream().sorted(Comparator.comparingInt(Area::top)).toList());
  }

  List<Field> fill(Line line) {
    long row = line.number() - 1;
    while (!ahead.isEmpty() && ahead.element().top() <= row) {
      Area block = ahead.remove();
      if (block.top() == row && block.left() < line.fields().size()) {
        open.put(block, line.fields().get(block.left()));
      }
    }
    open.keySet().removeIf(block -> block.bottom() < row);
    if (open.isEmpty()) {
      return line.fields();
    }
    List<Field> fields = new ArrayList<>(line.fields());
    open.forEach((block, value) -> Line.put(fields, block.left(), value));
    return fields;
  }
}
