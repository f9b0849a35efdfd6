package org.queuesheet.models.internal.general;

import java.util.stream.IntStream;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/** A wait that takes only whole numbers of cells, after discrete gaps and services. */
record AtomWait(Law service, LatticeWalk walk, double width, boolean exact) implements Wait {
  @Override
  public String method() {
    return exact ? "exact: Lindley's equation on the lattice of the times" : GridWait.METHOD;
  }

  @Override
  public double mean() {
    return walk.mean() * width;
  }

  @Override
  public double deviation() {
    return walk.deviation() * width;
  }

  @Override
  public Probability atMost(double time) {
    return Times.atMostFromTail(walk.tail(cellsIn(time)));
  }

  @Override
  public double percentile(double p) {
    return cellsIn(Search.leastDouble(0, 1e100, time -> atMost(time).isAtLeast(p))) * width;
  }

  @Override
  public Probability residenceAtMost(double time) {
    return Times.atMostFromTail(services().meanOf(value -> walk.tail(cellsIn(time - value))));
  }

  @Override
  public double residencePercentile(double p) {
    double near = Search.leastDouble(0, 1e100, time -> residenceAtMost(time).isAtLeast(p));
    return IntStream.range(0, services().size())
        .mapToDouble(services()::value)
        .filter(value -> cellsIn(near - value) >= 0)
        .map(value -> value + cellsIn(near - value) * width)
        .max()
        .orElse(near);
  }

  private Weighted services() {
    return ((Discrete) service).values();
  }

  private double cellsIn(double time) {
    return Math.floor(time / width * (1 + 1e-12) + 1e-7);
  }
}
