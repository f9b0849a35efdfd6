package org.queuesheet.sheet.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.Written;

/** Calls that have an answer, from which the sweep strays. */
final class Sound {
  /** They reach what a function's example does not. */
  private static final String FURTHER =
      """
      PERCENTILE_TW|0.9|0.4|2|1|3
      PERCENTILE_TR|0.9|1|2|3|1
      PERCENTILE_L|0.9|0.4|2|1|1
      PROB_TW|5|1|2|3|0
      PROB_TR|5|0.4|2|1|1
      PROB_L|5|1|2|3|3
      STDEV_TW|1|2|3|1
      STDEV_TR|0.4|2|1|1
      STDEV_L|1|2|3|0
      STDEV_LQ|0.4|2|1|3
      STAFF_SL|12.5|100|1800|180|20|120|16|0.3
      STAFF_ASA|12.5|100|1800|180|120|16|0.3
      STAFF_OCCUPANCY|12.5|100|1800|180|120|16|0.3
      STAFF_ABANDON|12.5|100|1800|180|120|_|0.3
      STAFF_BLOCKED|12.5|100|1800|180|_|16
      STAFF_AGENTS|0.8|20|100|1800|180|120|0.85
      STAFF_FRACTIONAL|0.8|20|100|1800|180|120|0.85
      STAFF_AGENTS_ASA|15|100|1800|180|120|0.85
      STAFF_CALLS|12.5|0.8|20|1800|180|120
      STAFF_LINES|0.01|12|100|1800|180|120
      STAFF_CHAT_SL|9.5|100|1800|300,360,450|30|120
      STAFF_CHAT_AGENTS|0.8|30|100|1800|300,360,450|120
      STAFF_DAY|SL|0|3.5,0,4|9,5,0|900|180,200,|1000
      QUEUE|PERCENTILE_TR|G/G/1|gamma(2.5, 2)|gamma(2, 1)|0.9
      QUEUE|PN|M/G/1|0.4|lognormal(2, 1)|3
      QUEUE_DIST|discrete|0.7,0.3|1,10
      QUEUE_SOLVE|SERVERS|PROB_TW|0.8|M/M/c|4|2|1
      QUEUE_SOLVE|CAPACITY|PBLOCK|0.01|M/G/1/K|0.4|gamma(2, 1)|2
      QUEUE_SOLVE|SERVICE_TIME|TW|3|M/G/1|0.4|gamma(2, 1)|2
      QUEUE_TRANSIENT|PN|M/M/3|2|2|30|5|20
      QUEUE_TRANSIENT|PROB_WORK|M/G/1|0.4|gamma(2, 1)|10|6|3
      QUEUE_BIRTHDEATH|PERCENTILE_TR|2,1,1,0.5|1,2,2,3|0.9
      QUEUE_BIRTHDEATH|PN_SERVED|2,1,1|2,2,2|3
      QUEUE_DISCOURAGED|PROB_TW|1|2|1
      QUEUE_BULKARRIVAL|PROB_TR|0.125|gamma(2, 1)|1,3|_|1
      QUEUE_BULKSERVICE|PROB_BUSY|1|1|2|1
      QUEUE_PRIORITY|ALL|0|0.2,0.1,0.1|1,2,3|0,1,5|1
      QUEUE_SOURCES|ALL|0|0.1,0.2,0.3|2|2
      NETWORK_OPEN|ALL|2|4,0,0|0,1,0;0,0,0.5;0,0.4,0|0.2,0.5,1|1,3,inf
      NETWORK_CLOSED|ALL|2|6|0,1,0;0.5,0,0.5;1,0,0|3,0.5,1|inf,2,1
      NETWORK_MIXED|ALL|0|2|3,2,0|0,0,0.1|9,1,2;5,2,1;0,1,1|inf,1,1
      MARKOV_STEADY|0|-1,1,0;1,-3,2;0,4,-4
      MARKOV_AT|0|0.9,0.1;0.4,0.6|0.5,0.5|7
      QUEUE_BACKLOG|ALL|0|80,150,80,40|100
      QUEUE_REPLAY|ALL|0|0,1,2,3|6,4,3,2|2
      ESTIMATE|ALL|1,7,2,0,12,3,3|0.9
      ESTIMATE_ARRIVALS|ALL|3,9,4,19,12,12,30|0.9
      """;

  private Sound() {}

  /** Each with a place for every parameter. */
  static List<List<Grid>> calls(SheetFunction function) {
    Stream<List<Grid>> further =
        FURTHER
            .lines()
            .filter(line -> line.startsWith(function.name() + "|"))
            .map(line -> Stream.of(line.split("\\|", -1)).skip(1).map(Written::grid).toList());
    return Stream.concat(Stream.of(function.example().arguments()), further)
        .map(given -> padded(given, function.parameters().size()))
        .toList();
  }

  private static List<Grid> padded(List<Grid> given, int length) {
    List<Grid> arguments = new ArrayList<>(given);
    while (arguments.size() < length) {
      arguments.add(Grid.of(Value.OMITTED));
    }
    return arguments;
  }
}
