package org.queuesheet.batch.evaluate;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.builtin.Cells;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Range;

/** One call in a formula that has run, to be run again with its arguments changed. */
final class Replay {
  /** The place of an element in an array. */
  record Position(int row, int column) {
    static final Position FIRST = new Position(0, 0);
  }

  private final Parts parts;
  private final CellContext context;
  private final Code code;
  private final @Nullable Position position;
  private final ValueEval[] arguments;

  /** With no position, a range in the result gives the cell in line with the formula. */
  Replay(Parts parts, Code code, @Nullable Position position) {
    this.parts = parts;
    this.context = parts.context();
    this.code = code;
    this.position = position;
    this.arguments = parts.argumentsOf(code);
  }

  Code code() {
    return code;
  }

  String name() {
    return code.node().name();
  }

  Position position() {
    return position == null ? Position.FIRST : position;
  }

  ValueEval[] arguments() {
    return arguments.clone();
  }

  boolean isSpread(int place) {
    return code.function() instanceof Elementwise spread && spread.places().get(place);
  }

  /** The element of the result, with the errors in cells replaced as {@code shown} says. */
  ValueEval run(ValueEval[] changed, BiFunction<Address, ErrorEval, ErrorEval> shown) {
    return context.calculation().probe(() -> result(changed), shown);
  }

  ValueEval run(ValueEval[] changed) {
    return probe(() -> result(changed));
  }

  private ValueEval result(ValueEval[] changed) {
    if (code.function() instanceof Elementwise spread) {
      ValueEval[] elements = changed.clone();
      spread.places().stream().forEach(place -> elements[place] = element(changed[place]));
      return Elementwise.element(spread.evaluate(elements, context), 0, 0);
    }
    ValueEval whole = parts.apply(code, changed);
    return position == null ? context.single(whole) : element(whole);
  }

  /** What the function itself says of its error; empty if nothing. */
  String ownReason() {
    context.takeReason();
    run(arguments);
    return context.takeReason();
  }

  private ValueEval element(ValueEval value) {
    return Elementwise.element(value, position().row(), position().column());
  }

  /** An argument as one value. */
  ValueEval value(int place) {
    return place >= arguments.length
        ? BlankEval.instance
        : probe(
            () -> isSpread(place) ? element(arguments[place]) : context.single(arguments[place]));
  }

  /** The cells that an argument refers to, if it is a reference. */
  Optional<Range> range(int place) {
    ValueEval given = place < arguments.length ? arguments[place] : BlankEval.instance;
    ValueEval cells = given instanceof RefEval cell ? cell.offset(0, 0, 0, 0) : given;
    return cells instanceof AreaEval area && Cells.isReference(area)
        ? Optional.of(
            new Range(
                area.getFirstSheetIndex(),
                new Area(
                    area.getFirstRow(),
                    area.getFirstColumn(),
                    area.getLastRow(),
                    area.getLastColumn())))
        : Optional.empty();
  }

  /** The cell from which {@link #value} comes, if there is one. */
  Optional<Address> cell(int place) {
    return range(place)
        .flatMap(
            range -> {
              Area area = range.area();
              int row = isSpread(place) ? area.top() + position().row() : context.cell().row();
              int column =
                  isSpread(place) ? area.left() + position().column() : context.cell().column();
              Address cell =
                  new Address(
                      range.sheet(),
                      area.rows() == 1 ? area.top() : row,
                      area.columns() == 1 ? area.left() : column);
              return area.contains(cell.row(), cell.column())
                  ? Optional.of(cell)
                  : Optional.empty();
            });
  }

  private ValueEval probe(Supplier<ValueEval> action) {
    return context.calculation().probe(action, (cell, error) -> error);
  }
}
