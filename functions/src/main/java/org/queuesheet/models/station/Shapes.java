package org.queuesheet.models.station;

import java.util.Set;
import org.queuesheet.models.Measure;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Answers;
import org.queuesheet.models.internal.MeasureSets;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Unvisited;

/**
 * Which of a station's distributions are known beyond their means. A model with G or H and a plain
 * number answers only what is the same for every shape.
 */
record Shapes(boolean ofArrivals, boolean ofService) {
  private static final Set<Measure> FLOWS = Set.of(Measure.X, Measure.RHO, Measure.PBLOCK);

  void requireAll(String asker) {
    if (!ofArrivals || !ofService) {
      throw needed(asker, ofArrivals ? "service" : "arrivals");
    }
  }

  Answers guard(Answers answers, Setup setup) {
    return answers.checkedBy(
        (measure, at) -> {
          if (isCommon(setup, measure, at)) {
            return;
          }
          if (!ofArrivals && !ignoresGaps(setup, measure)) {
            throw needed(measure.name(), "arrivals");
          }
          if (!ofService && !ignoresService(setup, measure)) {
            throw needed(measure.name(), "service");
          }
        });
  }

  Answers guardUnvisited(Answers answers) {
    return answers.checkedBy(
        (measure, at) -> {
          if (!ofService && Unvisited.SHAPED.contains(measure)) {
            throw needed(measure.name(), "service");
          }
        });
  }

  /** With unlimited room, all who arrive are served. */
  private static boolean isCommon(Setup setup, Measure measure, double at) {
    boolean asksIfEmpty = (measure == Measure.PN || measure == Measure.PROB_L) && at == 0;
    return setup.capacity() == Setup.UNLIMITED
        && (FLOWS.contains(measure) || (asksIfEmpty && setup.servers() == 1));
  }

  private static boolean ignoresGaps(Setup setup, Measure measure) {
    return measure == Measure.RESIDUAL
        || setup.servers() == Setup.UNLIMITED
        || Solutions.hasProductForm(setup);
  }

  private static boolean ignoresService(Setup setup, Measure measure) {
    boolean isLoneAndPoisson = setup.servers() == 1 && Solutions.isPoisson(setup);
    boolean isMG1 = isLoneAndPoisson && setup.capacity() == Setup.UNLIMITED;
    if (MeasureSets.COUNTS.contains(measure) || MeasureSets.CYCLES.contains(measure)) {
      return Solutions.hasProductForm(setup)
          || setup.servers() == Setup.UNLIMITED
          || (isLoneAndPoisson && measure == Measure.IDLE)
          || (isMG1 && MeasureSets.CYCLES.contains(measure));
    }
    if (MeasureSets.DELAYS.contains(measure) || MeasureSets.WAITS.contains(measure)) {
      return setup.servers() == setup.capacity() || (isMG1 && measure == Measure.PWAIT);
    }
    return false;
  }

  private static WrongFormException needed(String asker, String name) {
    return new WrongFormException(
        asker
            + " depends on the shape of "
            + name
            + ", which G or H leaves open. Give "
            + name
            + " as the text from QUEUE_DIST.");
  }
}
