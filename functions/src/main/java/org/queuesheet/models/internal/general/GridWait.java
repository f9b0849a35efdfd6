package org.queuesheet.models.internal.general;

import java.util.Arrays;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Work;

/**
 * The wait on one grid. Its distribution takes one more step of Lindley's equation from the grid's,
 * with the true step where that has sharp edges, and so keeps them.
 */
final class GridWait implements Wait {
  static final String METHOD = "exact: Lindley's equation on a grid, to 1e-3";

  /** With more atoms than this no edge is sharp. */
  private static final int FEW_ATOMS = 24;

  private final Step step;
  private final double width;
  private final LatticeStep lattice;
  private final LatticeWalk walk;
  private final double shortestService;
  private final double longestService;

  /** The probability that the step reaches each cell, from the deepest. */
  private final double[] reaches;

  private final Lazy<Probability> none = new Lazy<>(() -> afterStep(0));

  GridWait(
      Step step, double width, LatticeStep lattice, double shortestService, double longestService) {
    this.step = step;
    this.width = width;
    this.lattice = lattice;
    this.walk = LatticeWalk.of(lattice, 1e-4);
    this.shortestService = shortestService;
    this.longestService = longestService;
    this.reaches = Arrays.copyOf(lattice.masses(), lattice.masses().length + 1);
    for (int j = reaches.length - 2; j >= 0; j--) {
      reaches[j] += reaches[j + 1];
    }
  }

  @Override
  public String method() {
    return METHOD;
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
    return time == 0 ? none.get() : afterStep(time);
  }

  private Probability afterStep(double time) {
    if (time / width > 1e15) {
      return Probability.ALWAYS;
    }
    double whole = Math.floor(time / width);
    double part = time / width - whole;
    boolean sharp = hasFewAtoms(step.service()) || hasFewAtoms(step.gaps());
    int lowest = -lattice.depth();
    Work.count((sharp ? 100.0 : 20.0) * reaches.length);
    double tail = walk.tail(whole - lowest) * reaches[0];
    for (int j = lowest; j <= Math.min(lattice.height(), whole); j++) {
      double over =
          sharp && j >= -lattice.height() ? stepOver((j + part) * width) : gridOver(j + part);
      tail += walk.mass(whole - j) * over;
    }
    return Times.atMostFromTail(tail);
  }

  @Override
  public Probability residenceAtMost(double time) {
    if (step.service() instanceof Discrete discrete) {
      boolean few = hasFewAtoms(discrete);
      return Times.atMostFromTail(
          discrete.values().meanOf(value -> waitOver(time - value * (1 - Step.TIE), few)));
    }
    if (time / width > 1e15) {
      return Probability.ALWAYS;
    }
    double first = Math.max(0, Math.floor((time - longestService) / width));
    double last = Math.max(0, Math.ceil((time - shortestService) / width));
    double tail = 0;
    for (int j = 0; j <= last - first; j++) {
      tail += walk.mass(first + j) * step.service().atMost(time - (first + j) * width).complement();
    }
    return Times.atMostFromTail(tail + walk.tail(last));
  }

  private double waitOver(double time, boolean sharp) {
    if (time < 0) {
      return 1;
    }
    if (sharp) {
      return atMost(time).complement();
    }
    double place = time / width - 0.5;
    if (place < 0) {
      return walk.tail(0) - 2 * place * (delayed().value() - walk.tail(0));
    }
    double cell = Math.floor(Math.min(place, 1e15));
    return walk.tail(cell) - Math.min(place - cell, 1) * walk.mass(cell + 1);
  }

  private static boolean hasFewAtoms(Law law) {
    return law instanceof Discrete discrete && discrete.values().size() <= FEW_ATOMS;
  }

  /** The probability of a step over a time. */
  private double stepOver(double time) {
    if (step.service() instanceof Discrete services) {
      return services
          .values()
          .meanOf(value -> step.gaps().atMost(value * (1 - Step.TIE) - time).value());
    }
    return ((Discrete) step.gaps())
        .values()
        .meanOf(gap -> step.service().atMost(gap + time).complement());
  }

  /** The same from the grid, with each cell's mass spread evenly around its point. */
  private double gridOver(double cells) {
    double place = cells + lattice.depth() + 0.5;
    int index = (int) place;
    return index >= reaches.length - 1
        ? 0
        : reaches[index + 1] + (index + 1 - place) * lattice.masses()[index];
  }
}
