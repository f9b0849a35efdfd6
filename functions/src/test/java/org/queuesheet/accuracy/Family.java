package org.queuesheet.accuracy;

import java.util.List;
import java.util.stream.Stream;

/**
 * One row of the published table.
 *
 * @param bound the error that no value may exceed
 * @param floor under this an expected value is held to the absolute error that it would have here
 * @param tables among the test resources; each says at its top how it was made
 */
record Family(String name, String grid, double bound, double floor, List<String> tables) {
  private static final double UNDERFLOW = 1e-270;

  static final List<Family> ALL =
      List.of(
          of(
              "Erlang B and C, Molina",
              "1 to 1e8 servers, light load to deep overload",
              1e-10,
              "erlang"),
          of("The same, fractional servers", "from 1e-12 servers", 1e-10, "fractional-servers"),
          of(
              "Their inverses, and retries",
              "to 100,000 servers; targets to 1e-9 from 0 or 1",
              1e-10,
              "erlang-inverses"),
          of("Engset", "to 100,000 servers and 1e9 sources", 1e-10, "engset"),
          of(
              "`MM1_` to `GGN_`, and the laws",
              "to 1e7 servers; to 1e-9 from saturation",
              1e-10,
              "means"),
          of(
              "`PERCENTILE_`, `PROB_`, `STDEV_`",
              "exponential service; to 10,000 servers",
              1e-10,
              "distributions"),
          of("Staffing, Erlang C", "to 30,000 agents, whole or not", 1e-10, "erlang-c-staffing"),
          of(
              "Staffing, Erlang A and X",
              "to 100,000 erlangs; lines, redials",
              1e-8,
              "erlang-x",
              "redials"),
          of(
              "Staffing for a target",
              "to 10,000 erlangs, with a patience or none",
              1e-8,
              "staffing-solvers"),
          of("The formula for chat", "to 1,000 agents with 5 chats each", 1e-8, "chat"),
          new Family(
              "`STAFF_DAY`",
              "to 40 agents, with backlogs and long waits",
              1e-8,
              1e-3,
              List.of("accuracy/day")),
          of(
              "`QUEUE`, M/M",
              "every measure; any servers, capacity and population",
              1e-10,
              "markov"),
          of("Birth-death, discouraged, bulk service", "every measure", 1e-10, "special"),
          of(
              "M/G/1 and bulk arrivals: moments",
              "every family; also `PN_SERVED`",
              1e-9,
              "mg1-moments"),
          of("The same: distributions", "every family; both tails", 1e-6, "mg1-distributions"),
          of("M/G/1/K/N, M/D/c, G/M/c", "every family; also M/G/1's counts", 1e-9, "embedded"),
          of("M/G/1 in other orders", "gamma and lognormal service", 1e-9, "orders"),
          of(
              "G/G/1, Erlang or hyperexponential",
              "moments, probabilities, percentiles",
              1e-6,
              "gg1-rational"),
          of(
              "G/G/1 otherwise",
              "the same; constant, uniform, lognormal too",
              1e-3,
              "gg1-roots",
              "gg1-other"),
          of("`QUEUE_SOLVE`", "each unknown; M/M/c/K and M/G/1", 1e-10, "solver"),
          of("M/M through time", "any servers, capacity, population and start", 1e-8, "transient"),
          of("M/G/1's work through time", "discrete and continuous service", 1e-6, "work"),
          of(
              "`QUEUE_SIMULATE`",
              "the mean wait of a million; utilisation 0.7 to 0.9",
              0.1,
              "simulation"),
          of(
              "`QUEUE_PRIORITY`",
              "loads from 1e-7 to 1e-11 from 1, and overload",
              1e-10,
              "../classes/priorities"),
          of("`QUEUE_SOURCES`", "to 9 sources with far-apart rates", 1e-10, "../classes/sources"),
          of("Markov chains", "stiff, reducible and periodic ones", 1e-10, "../classes/chains"),
          of(
              "Networks",
              "to 200 nodes, 200 servers or 200,000 customers",
              1e-10,
              "../networks/octave",
              "../networks/enumeration",
              "../networks/large"),
          of("The formula of `NETWORK_DELAY`", "links to 1e-9 from saturation", 1e-10, "packets"),
          of(
              "`QUEUE_REPLAY`, `QUEUE_BACKLOG`",
              "shuffled logs in epoch seconds and date serials",
              1e-10,
              "replays"),
          of("Estimates and their limits", "the same logs", 1e-10, "estimates"));

  private static Family of(String name, String grid, double bound, String... tables) {
    return new Family(
        name, grid, bound, UNDERFLOW, Stream.of(tables).map(table -> "accuracy/" + table).toList());
  }

  List<Comparison> compare() {
    return tables.stream().flatMap(table -> Comparison.in(table).stream()).toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
