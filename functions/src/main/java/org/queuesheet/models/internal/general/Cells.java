package org.queuesheet.models.internal.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.numerics.Probability;

/**
 * Probability spread over a grid so that its mean is kept: what lies between two points is shared
 * between them. What lies outside the grid is kept as a few far atoms.
 */
final class Cells {
  /** Each far atom stands for a stretch of so much of its distance. */
  private static final double FAR_WIDTH = 0.03;

  private final double origin;
  private final double width;
  private final int first;
  private final double[] masses;
  private final List<Atom> far = new ArrayList<>();

  /** At a place measured in cells from the origin. */
  record Atom(double place, double mass) {}

  /** The distribution function, and the share of the mean that comes from times up to there. */
  private record Edge(double time, Probability mass, Probability mean) {}

  /** A grid from one time to another, with a point at the origin. */
  Cells(Law law, double origin, double width, double from, double to) {
    this.origin = origin;
    this.width = width;
    this.first = (int) Math.floor((from - origin) / width);
    this.masses = new double[(int) Math.ceil((to - origin) / width) - first + 1];
    if (law instanceof Discrete discrete) {
      for (int i = 0; i < discrete.values().size(); i++) {
        add(discrete.values().value(i), discrete.values().probability(i));
      }
      return;
    }
    Edge bottom = edge(law, origin + first * width);
    Edge top = bottom;
    for (int j = 1; j < masses.length; j++) {
      top = slice(law, top, origin + (first + j) * width);
    }
    double start = Math.max(masses.length - 1, 1) * width * FAR_WIDTH;
    for (double stride = start; top.mean().complement() > 1e-15; stride *= 1 + FAR_WIDTH) {
      top = slice(law, top, top.time() + stride);
    }
    for (double stride = start; bottom.mass().value() > 1e-17; stride *= 1 + FAR_WIDTH) {
      Edge lower = edge(law, bottom.time() - stride);
      slice(law, lower, bottom.time());
      bottom = lower;
    }
  }

  int first() {
    return first;
  }

  int last() {
    return first + masses.length - 1;
  }

  double[] masses() {
    return masses;
  }

  List<Atom> far() {
    return far;
  }

  /** Two atoms with the mass, mean and variance of the grid, for pairing with a far atom. */
  List<Atom> summary() {
    double total = Arrays.stream(masses).sum();
    if (total == 0) {
      return List.of();
    }
    double mean = IntStream.range(0, masses.length).mapToDouble(j -> j * masses[j]).sum() / total;
    double squares =
        IntStream.range(0, masses.length)
            .mapToDouble(j -> (j - mean) * (j - mean) * masses[j])
            .sum();
    double deviation = Math.sqrt(squares / total);
    return List.of(
        new Atom(first + mean - deviation, total / 2),
        new Atom(first + mean + deviation, total / 2));
  }

  private Edge slice(Law law, Edge from, double time) {
    Edge to = edge(law, time);
    double mass = Times.between(from.mass(), to.mass());
    if (mass > 0) {
      double low = Math.max(from.time(), Times.least(law));
      double high = Math.min(time, Times.greatest(law));
      double mean =
          law instanceof Uniform
              ? (low + high) / 2
              : law.mean() * Times.between(from.mean(), to.mean()) / mass;
      add(Math.max(low, Math.min(high, mean)), mass);
    }
    return to;
  }

  private void add(double time, double mass) {
    double place = (time - origin) / width;
    if (place < first - 1e-9 || place > last() + 1e-9) {
      far.add(new Atom(place, mass));
      return;
    }
    double offset = Math.max(0, Math.min(place - first, masses.length - 1));
    int cell = (int) offset;
    masses[cell] += mass * (1 - (offset - cell));
    masses[Math.min(cell + 1, masses.length - 1)] += mass * (offset - cell);
  }

  private static Edge edge(Law law, double time) {
    return new Edge(time, law.atMost(time), law.shareOfMoment(1, Math.max(time, 0)));
  }
}
