package org.queuesheet.models.internal.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Search;
import org.queuesheet.numerics.Work;

/** Puts a step with a continuous side on ever finer grids, each with half the cells' width. */
final class Grid {
  private static final int FIRST_CELLS = 24;

  /** The lattice holds falls of so many times the longest rise, and more as it is refined. */
  private static final double FIRST_DEPTH = 7;

  /** The share of the wait that cutting off a law's tails may lose. */
  private static final double CUT = 1e-8;

  private static final double MOST_PRODUCTS = 6e8;
  private static final double MOST_FALLS = 3e5;

  /** A loss this small is rounding, and putting it back would swamp a rare wait. */
  private static final double ROUNDING = 1e-12;

  private final Step step;
  private final double longestService;
  private final double shortestService;
  private final double shortestGap;
  private final double longestGap;
  private final double firstWidth;

  /** Where waits are so rare that none follows another, no fall past the longest rise matters. */
  private final boolean rare;

  Grid(Step step) {
    this.step = step;
    Law service = step.service();
    Law gaps = step.gaps();
    // The chance of a wait is at least that of a service over a time and a gap under it.
    double chance = Double.MIN_NORMAL / CUT / CUT;
    double weighted = chance;
    double from = Math.max(Times.least(gaps), Times.percentile(service, 0.01));
    double to = Math.min(Times.greatest(service), 2 * gaps.mean());
    for (int i = 0; i <= 64 && !(service.isBounded() && gaps.isBounded()); i++) {
      double time = from + (to * (1 - Step.TIE) - from) * Math.pow(i / 64.0, 2);
      double both = service.atMost(time).complement() * gaps.atMost(time).value();
      chance = Math.max(chance, both);
      weighted = Math.max(weighted, both * time * time);
    }
    rare = chance < 1e-14 && !(service.isBounded() && gaps.isBounded());
    double least = CUT * chance;
    double leastWeighted = CUT * weighted;
    longestService =
        service.isBounded()
            ? Times.greatest(service)
            : Search.leastDouble(
                1, 1e150, time -> service.atMost(time).complement() * time * time < leastWeighted);
    shortestGap = lowerEnd(gaps, least);
    shortestService = lowerEnd(service, CUT * CUT);
    longestGap = Times.exceededWith(gaps, gaps.isBounded() ? 0 : CUT * CUT);
    // Between atoms, the other law alone decides whether an arrival just misses a departure.
    double detail =
        service instanceof Discrete || gaps instanceof Discrete
            ? (service instanceof Discrete ? gaps : service).deviation()
            : Double.POSITIVE_INFINITY;
    firstWidth = Math.min((longestService - shortestGap) / FIRST_CELLS, detail / 2);
  }

  private static double lowerEnd(Law law, double chance) {
    return law.isBounded()
        ? Times.least(law)
        : Search.leastDouble(0, law.mean(), time -> law.atMost(time).value() > chance);
  }

  Wait level(int level) {
    if (longestService <= shortestGap) {
      return new NoWait(step.service(), false);
    }
    double width = Math.scalb(firstWidth, -level);
    double reach =
        (longestService - shortestGap) * (rare ? 1.01 : FIRST_DEPTH * Math.pow(1.2, level));
    double fromService = Math.max(shortestService, shortestGap - reach);
    double toGap = Math.min(longestGap, longestService + reach);
    double rows = (longestService - fromService) / width;
    double columns = (toGap - shortestGap) / width;
    double products =
        Math.min(rows, 2.0 * atoms(step.service())) * columns
            + slice(step.service()) * rows
            + slice(step.gaps()) * columns;
    if (!(products < MOST_PRODUCTS && rows + columns < WienerHopf.LONGEST / 4.0)) {
      throw Wait.outOfReach();
    }
    Work.count(0.6 * products);
    double origin = step.gaps() instanceof Discrete ? shortestGap : longestService;
    Cells services = new Cells(step.service(), origin, width, fromService, longestService);
    Cells gaps = new Cells(step.gaps(), origin, width, shortestGap, toGap);
    return new GridWait(
        step,
        width,
        difference(services, gaps, (int) (reach / width)),
        fromService,
        longestService);
  }

  /** What one cell of a law costs, in products. */
  private static double slice(Law law) {
    return 600.0 * (law instanceof Hyperexponential mixture ? mixture.means().size() : 1);
  }

  private static double atoms(Law law) {
    return law instanceof Discrete discrete ? discrete.values().size() : Double.POSITIVE_INFINITY;
  }

  private static LatticeStep difference(Cells services, Cells gaps, int reach) {
    int deepest = gaps.last() - services.first();
    double[] all = new double[services.masses().length + gaps.masses().length - 1];
    double[] reversed = new double[gaps.masses().length];
    Arrays.setAll(reversed, j -> gaps.masses()[reversed.length - 1 - j]);
    for (int i = 0; i < services.masses().length; i++) {
      double mass = services.masses()[i];
      for (int j = 0; mass > 0 && j < reversed.length; j++) {
        all[i + j] += mass * reversed[j];
      }
    }

    List<Cells.Atom> lowServices =
        services.far().stream().filter(a -> a.place() < services.first()).toList();
    List<Cells.Atom> longGaps = gaps.far().stream().filter(a -> a.place() > gaps.last()).toList();
    List<Cells.Atom> falls = new ArrayList<>();
    pair(services.summary(), longGaps, falls);
    pair(lowServices, gaps.summary(), falls);
    pair(lowServices, longGaps, falls);
    // What lies past the cut tails becomes a step of 0. Near saturation even so little must not
    // leak.
    double held = Arrays.stream(all).sum() + falls.stream().mapToDouble(Cells.Atom::mass).sum();
    all[deepest] += 1 - held > ROUNDING ? 1 - held : 0;
    int depth = Math.min(deepest, reach);
    for (int j = 0; j < deepest - depth; j++) {
      falls.add(new Cells.Atom(deepest - j, all[j]));
    }
    return LatticeStep.of(Arrays.copyOfRange(all, deepest - depth, all.length), depth, falls);
  }

  private static void pair(
      List<Cells.Atom> services, List<Cells.Atom> gaps, List<Cells.Atom> falls) {
    if ((double) services.size() * gaps.size() > MOST_FALLS) {
      throw Wait.outOfReach();
    }
    for (Cells.Atom service : services) {
      for (Cells.Atom gap : gaps) {
        falls.add(new Cells.Atom(gap.place() - service.place(), service.mass() * gap.mass()));
      }
    }
  }
}
