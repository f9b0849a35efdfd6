package org.queuesheet.batch.builtin;

import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.numbers.core.Sum;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Matrix algebra. */
final class Matrices {
  private Matrices() {}

  static void declare() {
    Library.value("TRANSPOSE", "A", Matrices::transpose);
    Library.value("MMULT", "AA", Matrices::multiply);
    Library.number("MDETERM", "A", call -> factors(call).getDeterminant());
    Library.value("MINVERSE", "A", Matrices::invert);
    Library.value("MUNIT", "R", Matrices::unit);
  }

  static ValueEval column(double[] numbers) {
    return Elementwise.array(numbers.length, 1, (row, column) -> Scalars.of(numbers[row]));
  }

  /** Every cell must hold a number. */
  static RealMatrix read(ValueEval range) {
    double[][] numbers = new double[Elementwise.rows(range)][Elementwise.columns(range)];
    for (int row = 0; row < numbers.length; row++) {
      for (int column = 0; column < numbers[row].length; column++) {
        if (!(Scalars.checked(Elementwise.element(range, row, column))
            instanceof NumericValueEval number)) {
          throw Failure.invalid("A cell of the range is blank or holds text.");
        }
        numbers[row][column] = number.getNumberValue();
      }
    }
    return MatrixUtils.createRealMatrix(numbers);
  }

  private static ValueEval write(RealMatrix matrix) {
    return Elementwise.array(
        matrix.getRowDimension(),
        matrix.getColumnDimension(),
        (row, column) -> Scalars.of(matrix.getEntry(row, column)));
  }

  private static ValueEval transpose(Call call) {
    ValueEval range = call.range(0);
    return Elementwise.array(
        Elementwise.columns(range),
        Cells.height(range),
        (across, down) -> Elementwise.element(range, down, across));
  }

  private static ValueEval multiply(Call call) {
    RealMatrix left = read(call.range(0));
    RealMatrix right = read(call.range(1));
    if (left.getColumnDimension() != right.getRowDimension()) {
      throw Failure.misfit();
    }
    return Elementwise.array(
        left.getRowDimension(),
        right.getColumnDimension(),
        (row, column) ->
            Scalars.of(Sum.ofProducts(left.getRow(row), right.getColumn(column)).getAsDouble()));
  }

  private static LUDecomposition factors(Call call) {
    RealMatrix matrix = read(call.range(0));
    Failure.require(matrix.isSquare());
    return new LUDecomposition(matrix, Double.MIN_NORMAL);
  }

  private static ValueEval invert(Call call) {
    DecompositionSolver solver = factors(call).getSolver();
    Failure.require(solver.isNonSingular());
    return write(solver.getInverse());
  }

  private static ValueEval unit(Call call) {
    int size = call.whole(0);
    Failure.require(size >= 1);
    return Elementwise.array(size, size, (row, column) -> Scalars.of(row == column ? 1 : 0));
  }
}
