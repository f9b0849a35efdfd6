package org.queuesheet.batch.builtin;

import java.util.Arrays;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;

/** A least-squares fit to one variable or several, of the values or of their logarithms. */
final class Regression {
  /** Relative to the variables' size, below which they count as depending on one another. */
  private static final double DEPENDENCE = 1e-13;

  private final boolean isExponential;
  private final boolean hasConstant;
  private final RealMatrix values;
  private final RealMatrix known;
  private final boolean hasOneVariable;
  private final RealVector means;
  private final double meanValue;
  private final RealVector centredValues;
  private final RealMatrix centred;
  private final DecompositionSolver solver;
  private final RealVector slopes;

  private Regression(Call call, boolean isExponential, int constantAt) {
    this.isExponential = isExponential;
    this.hasConstant = call.numberOr(constantAt, 1) != 0;
    this.values = Matrices.read(call.range(0));
    this.known = call.has(1) ? Matrices.read(call.range(1)) : counting(values);
    this.hasOneVariable =
        known.getRowDimension() == values.getRowDimension()
            && known.getColumnDimension() == values.getColumnDimension();
    double[] ys = flat(values);
    if (isExponential) {
      Failure.require(Tally.of(ys).least() > 0);
      ys = Arrays.stream(ys).map(Math::log).toArray();
    }
    this.centred = observations(known).copy();
    int variables = centred.getColumnDimension();
    Failure.require(
        centred.getRowDimension() == ys.length && ys.length >= variables + (hasConstant ? 1 : 0));
    this.means = MatrixUtils.createRealVector(new double[variables]);
    for (int i = 0; i < variables && hasConstant; i++) {
      means.setEntry(i, Tally.of(centred.getColumn(i)).mean());
      centred.setColumnVector(i, centred.getColumnVector(i).mapSubtract(means.getEntry(i)));
    }
    this.meanValue = hasConstant ? Tally.of(ys).mean() : 0;
    this.centredValues = MatrixUtils.createRealVector(ys).mapSubtract(meanValue);
    this.solver = new QRDecomposition(centred, DEPENDENCE * centred.getFrobeniusNorm()).getSolver();
    if (!solver.isNonSingular()) {
      throw Failure.invalid("A variable is constant, or follows from the others.");
    }
    this.slopes = solver.solve(centredValues);
  }

  static void declare() {
    Library.value("TREND", "Aaav", call -> new Regression(call, false, 3).predict(call));
    Library.value("GROWTH", "Aaav", call -> new Regression(call, true, 3).predict(call));
    Library.value("LINEST", "Aavv", call -> new Regression(call, false, 2).describe(call.truth(3)));
    Library.value("LOGEST", "Aavv", call -> new Regression(call, true, 2).describe(call.truth(3)));
  }

  /** 1, 2, 3 and so on, down the columns. */
  private static RealMatrix counting(RealMatrix shape) {
    RealMatrix counts = shape.copy();
    int rows = shape.getRowDimension();
    for (int i = 0; i < rows * shape.getColumnDimension(); i++) {
      counts.setEntry(i % rows, i / rows, i + 1);
    }
    return counts;
  }

  private static double[] flat(RealMatrix matrix) {
    return Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).toArray();
  }

  /** A row for each observation, and a column for each variable. */
  private RealMatrix observations(RealMatrix given) {
    if (hasOneVariable) {
      return MatrixUtils.createColumnRealMatrix(flat(given));
    }
    Failure.require(values.getColumnDimension() == 1 || values.getRowDimension() == 1);
    return values.getColumnDimension() == 1 ? given : given.transpose();
  }

  private ValueEval unlogged(double number) {
    return Scalars.of(isExponential ? Math.exp(number) : number);
  }

  private ValueEval predict(Call call) {
    RealMatrix wanted = call.has(2) ? Matrices.read(call.range(2)) : known;
    RealMatrix points = observations(wanted);
    Failure.require(points.getColumnDimension() == slopes.getDimension());
    int columns =
        hasOneVariable || values.getColumnDimension() > 1 ? wanted.getColumnDimension() : 1;
    return Elementwise.array(
        points.getRowDimension() / columns,
        columns,
        (row, column) ->
            unlogged(
                meanValue
                    + points
                        .getRowVector(row * columns + column)
                        .subtract(means)
                        .dotProduct(slopes)));
  }

  /** The coefficients from the last variable to the constant, and under them the statistics. */
  private ValueEval describe(boolean withStatistics) {
    int variables = slopes.getDimension();
    double[][] statistics = withStatistics ? statistics() : new double[0][];
    return Elementwise.array(
        1 + statistics.length,
        variables + 1,
        (row, column) -> {
          if (row == 0) {
            return unlogged(
                column < variables
                    ? slopes.getEntry(variables - 1 - column)
                    : meanValue - means.dotProduct(slopes));
          }
          double[] line = statistics[row - 1];
          return column < line.length ? Scalars.of(line[column]) : ErrorEval.NA;
        });
  }

  private double[][] statistics() {
    int variables = slopes.getDimension();
    int count = centredValues.getDimension();
    double freedom = count - variables - (hasConstant ? 1 : 0);
    double explained = Math.pow(centred.operate(slopes).getNorm(), 2);
    double residual = Math.pow(centredValues.subtract(centred.operate(slopes)).getNorm(), 2);
    if (freedom == 0 || residual <= 1e-24 * explained) {
      throw new BadInputException(
          "The line fits exactly, so its statistics are only rounding noise.");
    }
    double variance = residual / freedom;
    RealMatrix covariance =
        MatrixUtils.inverse(centred.transpose().multiply(centred)).scalarMultiply(variance);
    double[] errors = new double[variables + (hasConstant ? 1 : 0)];
    Arrays.setAll(
        errors,
        i ->
            Math.sqrt(
                i < variables
                    ? covariance.getEntry(variables - 1 - i, variables - 1 - i)
                    : variance / count + covariance.operate(means).dotProduct(means)));
    return new double[][] {
      errors,
      {explained / (explained + residual), Math.sqrt(variance)},
      {explained / variables / variance, freedom},
      {explained, residual}
    };
  }
}
