package org.queuesheet.models.internal.general;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Law;

/** Chooses how to solve W = max(0, W + service - gap). */
final class Lindley {
  /** A service that varies less than this ripples too long for the contour to be quick. */
  private static final double NARROW = 0.05;

  private Lindley() {}

  static Wait solve(Step step) {
    if (step.service().isBounded()) {
      return onGrid(step);
    }
    return step.service().deviation() < NARROW && !step.isRational()
        ? either(() -> onGrid(step), () -> ContourWait.of(step))
        : either(() -> ContourWait.of(step), () -> onGrid(step));
  }

  static Wait onGrid(Step step) {
    if (step.service() instanceof Discrete services && step.gaps() instanceof Discrete gaps) {
      Atoms atoms = new Atoms(step, services.values(), gaps.values());
      return either(
          () -> atoms.exact().orElseThrow(Wait::outOfReach), () -> new Refined(atoms::level));
    }
    Grid grid = new Grid(step);
    if (hasSeveralAtoms(step.gaps()) || hasSeveralAtoms(step.service())) {
      // Atoms fall anywhere in their cells, so the error is too irregular to extrapolate.
      return new Refined(grid::level);
    }
    IntFunction<Wait> levels = Refined.kept(grid::level);
    return new Refined(level -> Extrapolated.of(levels.apply(level), levels.apply(level + 1)));
  }

  private static boolean hasSeveralAtoms(Law law) {
    return law instanceof Discrete && !law.isConstant();
  }

  /** The second way's answer, where the first cannot vouch for its own. */
  static <T> T either(Supplier<T> first, Supplier<T> second) {
    try {
      return first.get();
    } catch (OutOfRangeException refusal) {
      return second.get();
    }
  }
}
