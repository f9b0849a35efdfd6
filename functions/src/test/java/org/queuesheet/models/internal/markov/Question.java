package org.queuesheet.models.internal.markov;

import java.util.Arrays;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Discipline;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.Law;

/**
 * A number to ask of a model, in words that fit a table. A model is one of
 *
 * <ul>
 *   <li>{@code station rate time servers capacity population}
 *   <li>{@code transient}, the same, then {@code time initial}
 *   <li>{@code rates births deaths}, each a list with commas
 *   <li>{@code discouraged rate time}
 *   <li>{@code bulk rate time limit}
 * </ul>
 */
record Question(String model, String quantity, String statistic, double at) {
  static Queue queue(String model) {
    String[] words = model.split(" ", -1);
    return switch (words[0]) {
      case "station" -> MarkovStation.of(setup(words));
      case "rates" -> BirthDeathStation.of(list(words[1]), list(words[2]));
      case "discouraged" -> DiscouragedStation.of(number(words[1]), number(words[2]));
      default -> BulkServiceStation.of(number(words[1]), number(words[2]), count(words[3]));
    };
  }

  static MarkovTransient overTime(String model) {
    String[] words = model.split(" ", -1);
    return MarkovTransient.of(setup(words), number(words[6]), count(words[7]));
  }

  double answer() {
    Quantity asked = model.startsWith("transient") ? of(overTime(model)) : of(queue(model));
    return switch (statistic) {
      case "mean" -> asked.mean();
      case "deviation" -> asked.standardDeviation();
      case "moment" -> asked.moment((int) at);
      case "exactly" -> asked.probabilityOf((long) at);
      case "atMost" -> asked.probabilityAtMost(at);
      default -> asked.percentile(at);
    };
  }

  private Quantity of(MarkovTransient state) {
    return quantity.equals("L") ? state.numberInSystem() : state.numberWaiting();
  }

  private Quantity of(Queue queue) {
    return switch (quantity) {
      case "L" -> queue.numberInSystem();
      case "LQ" -> queue.numberWaiting();
      case "FOUND" -> queue.numberFound();
      case "TW" -> queue.waitingTime();
      case "TR" -> queue.residenceTime();
      case "BUSY" -> queue.busyPeriod();
      case "SERVED" -> queue.servedInBusyPeriod();
      case "X" -> queue::throughput;
      case "PBLOCK" -> queue::blockingProbability;
      case "PWAIT" -> queue::delayProbability;
      case "TD" -> queue::meanDelay;
      default -> queue::meanIdlePeriod;
    };
  }

  private static Setup setup(String[] words) {
    return new Setup(
        number(words[1]),
        Law.exponential(1 / number(words[1])),
        Law.exponential(number(words[2])),
        count(words[3]),
        count(words[4]),
        count(words[5]),
        Discipline.FCFS);
  }

  private static double number(String word) {
    return Double.parseDouble(word);
  }

  private static long count(String word) {
    return word.equals("inf") ? Setup.UNLIMITED : Long.parseLong(word);
  }

  private static double[] list(String word) {
    return Arrays.stream(word.split(",", -1)).mapToDouble(Question::number).toArray();
  }
}
