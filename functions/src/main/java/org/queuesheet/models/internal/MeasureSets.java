package org.queuesheet.models.internal;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesheet.models.Measure;

/** Measures that go together. */
public final class MeasureSets {
  /** All that rests on the numbers present, which is the mean times too, by Little's law. */
  public static final Set<Measure> COUNTS =
      named("L|LQ|TR|TW|RHO|X|PBLOCK|STDEV_LQ?|PN|PN_ARRIVAL|PROB_L|PERCENTILE_L");

  public static final Set<Measure> DELAYS = named("PWAIT|TD");

  /** The wait beyond its mean. */
  public static final Set<Measure> WAITS = named("(STDEV|PROB|PERCENTILE|MOMENT)_TW");

  /** The residence time beyond its mean. */
  public static final Set<Measure> RESIDENCES = named("(STDEV|PROB|PERCENTILE|MOMENT)_TR");

  /** The means of busy and idle periods. */
  public static final Set<Measure> CYCLES = named("BUSY|IDLE|SERVED");

  /** Busy periods beyond their means. */
  public static final Set<Measure> BUSY_PERIODS = named(".*_(BUSY|SERVED)");

  public static final Set<Measure> CHANCES = named("PWAIT|PBLOCK|PN.*|PROB_.*");

  private MeasureSets() {}

  @SafeVarargs
  public static Set<Measure> union(Set<Measure>... sets) {
    Set<Measure> union = EnumSet.noneOf(Measure.class);
    for (Set<Measure> set : sets) {
      union.addAll(set);
    }
    return union;
  }

  private static Set<Measure> named(String pattern) {
    return Stream.of(Measure.values())
        .filter(measure -> measure.name().matches(pattern))
        .collect(Collectors.toUnmodifiableSet());
  }
}
