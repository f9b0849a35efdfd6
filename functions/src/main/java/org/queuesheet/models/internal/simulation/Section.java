package org.queuesheet.models.internal.simulation;

import java.util.List;

/** What happened during a stretch of a run. */
final class Section {
  final Histogram overTime = new Histogram();
  final Histogram found = new Histogram();
  long blocked;
  long idlePeriods;

  /** Where its part of the recorded series starts and ends. */
  int from;

  int to;

  static Section whole(List<Section> parts) {
    Section whole = new Section();
    for (Section part : parts) {
      whole.overTime.addAll(part.overTime);
      whole.found.addAll(part.found);
      whole.blocked += part.blocked;
      whole.idlePeriods += part.idlePeriods;
      whole.to = part.to;
    }
    return whole;
  }
}
