package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Cells;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.builtin.WholeColumns;
import org.queuesheet.batch.evaluate.Replay.Position;
import org.queuesheet.batch.workbook.Address;

/**
 * The errors that go into a call, and which of them comes out. POI's errors of one code are all the
 * same object, so the call is run again with some of them changed to another code: if that code
 * comes out, the culprit is among those.
 */
final class Suspects {
  /** An error that goes into a call. */
  sealed interface Suspect {
    ErrorEval error();
  }

  record InCell(Address cell, ErrorEval error) implements Suspect {}

  record InOperand(int place, Position position, ErrorEval error) implements Suspect {}

  private static final Set<String> CATCH = Set.of("IFERROR", "IFNA");
  private static final Set<String> PICK = Set.of("IF", "IFS", "CHOOSE", "SWITCH", "XLOOKUP");

  private final Replay call;
  private final List<Suspect> all = new ArrayList<>();
  private final ValueEval result;

  Suspects(Replay call) {
    this.call = call;
    ValueEval[] arguments = call.arguments();
    for (int place = 0; place < arguments.length; place++) {
      addThoseIn(arguments[place], place);
    }
    Set<Suspect> read = new LinkedHashSet<>();
    result =
        call.run(
            arguments,
            (cell, error) -> {
              read.add(new InCell(cell, error));
              return error;
            });
    all.addAll(read);
  }

  /** What the call gives with nothing changed. */
  ValueEval result() {
    return result;
  }

  private static boolean isArray(ValueEval value) {
    return value instanceof CacheAreaEval
        || (value instanceof WholeColumns && !Cells.isReference(value));
  }

  private void addThoseIn(ValueEval argument, int place) {
    if (isArray(argument) && argument instanceof AreaEval array && !call.isSpread(place)) {
      List<ValueEval> elements = Elementwise.elements(array);
      for (int i = 0; i < elements.size(); i++) {
        if (elements.get(i) instanceof ErrorEval error) {
          all.add(
              new InOperand(
                  place, new Position(i / array.getWidth(), i % array.getWidth()), error));
        }
      }
    } else if (call.range(place).isEmpty() && call.value(place) instanceof ErrorEval error) {
      all.add(new InOperand(place, isArray(argument) ? call.position() : Position.FIRST, error));
    }
  }

  /** Empty if the call made the error itself. */
  Optional<Suspect> culprit(ErrorEval error) {
    if (call.code().function() instanceof QueueFunction) {
      // Any error stops our functions, and one in a range comes out as #VALUE!.
      return all.stream()
          .filter(suspect -> suspect.error() == error)
          .findFirst()
          .or(() -> all.stream().findFirst());
    }
    List<Suspect> alike =
        all.stream().filter(suspect -> suspect.error() == error && !isCaught(suspect)).toList();
    if (alike.isEmpty() || !comesOut(alike)) {
      return recoded(error);
    }
    int cleared = 0;
    int enough = alike.size();
    while (enough - cleared > 1) {
      int middle = (cleared + enough) / 2;
      if (comesOut(alike.subList(0, middle))) {
        enough = middle;
      } else {
        cleared = middle;
      }
    }
    return Optional.of(alike.get(cleared));
  }

  /** IFNA lets another code through, which would make what it catches look guilty. */
  private boolean isCaught(Suspect suspect) {
    return call.name().equals("IFNA") && suspect.error() == ErrorEval.NA && isAllOf(0, suspect);
  }

  private boolean isAllOf(int place, Suspect suspect) {
    return suspect instanceof InOperand operand
        ? operand.place() == place
        : call.cell(place).equals(Optional.of(((InCell) suspect).cell()))
            && !call.cell(place).equals(call.cell(place + 1));
  }

  /** Some functions answer an error in an argument with a code of their own. */
  private Optional<Suspect> recoded(ErrorEval error) {
    if (CATCH.contains(call.name()) || PICK.contains(call.name())) {
      return Optional.empty();
    }
    return all.stream()
        .filter(suspect -> suspect.error() != error || Parts.joinsRanges(call.code().node()))
        .filter(
            suspect ->
                suspect instanceof InOperand operand
                    ? !isArray(call.arguments()[operand.place()])
                    : isLoneCell(((InCell) suspect).cell()))
        .findFirst();
  }

  private boolean isLoneCell(Address cell) {
    for (int place = 0; place < call.code().operands().size(); place++) {
      if (call.range(place)
          .filter(it -> it.area().isSingle() && it.first().equals(cell))
          .isPresent()) {
        return true;
      }
    }
    return false;
  }

  private boolean comesOut(List<Suspect> marked) {
    ErrorEval mark =
        result == ErrorEval.NULL_INTERSECTION ? ErrorEval.REF_INVALID : ErrorEval.NULL_INTERSECTION;
    Set<Suspect> chosen = new HashSet<>(marked);
    ValueEval[] arguments = call.arguments();
    for (int i = 0; i < arguments.length; i++) {
      int place = i;
      ValueEval given = arguments[place];
      if (isArray(given) && given instanceof AreaEval array && !call.isSpread(place)) {
        ValueEval copy =
            Elementwise.array(
                array.getHeight(),
                array.getWidth(),
                (row, column) -> {
                  ValueEval element = Elementwise.element(array, row, column);
                  return element instanceof ErrorEval error
                          && chosen.contains(new InOperand(place, new Position(row, column), error))
                      ? mark
                      : element;
                });
        arguments[place] = given instanceof WholeColumns ? WholeColumns.of(copy) : copy;
      } else if (marked.stream()
          .anyMatch(it -> it instanceof InOperand in && in.place() == place)) {
        arguments[place] = mark;
      }
    }
    return call.run(
            arguments, (cell, error) -> chosen.contains(new InCell(cell, error)) ? mark : error)
        == mark;
  }
}
