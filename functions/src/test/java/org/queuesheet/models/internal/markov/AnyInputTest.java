package org.queuesheet.models.internal.markov;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Exact;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;

class AnyInputTest {
  private static final List<String> QUANTITIES =
      List.of(
          "L", "LQ", "FOUND", "TW", "TR", "BUSY", "SERVED", "X", "PBLOCK", "PWAIT", "TD", "IDLE");
  private static final List<String> STATISTICS =
      List.of("mean", "deviation", "moment", "exactly", "atMost", "percentile");

  private final SplittableRandom random = new SplittableRandom(1917);

  @Test
  void givesANumberInRangeOrASentence() {
    for (int i = 0; i < 200; i++) {
      String model = anyModel();
      for (String quantity :
          model.startsWith("transient") ? QUANTITIES.subList(0, 2) : QUANTITIES) {
        for (String statistic : STATISTICS) {
          check(new Question(model, quantity, statistic, anyAt(statistic)));
        }
      }
    }
  }

  private static void check(Question question) {
    boolean isShare =
        question.quantity().startsWith("P")
            || List.of("exactly", "atMost").contains(question.statistic());
    try {
      assertThat(question.answer())
          .as("%s", question)
          .isBetween(0.0, isShare ? 1 : Double.POSITIVE_INFINITY);
    } catch (OutOfRangeException | NotOfferedException refusal) {
      assertThat(refusal.getMessage()).endsWith(".").doesNotContain("NaN");
    }
  }

  private String anyModel() {
    int servers = random.nextBoolean() ? 1 : random.nextInt(2, 40);
    int capacity = servers + random.nextInt(40);
    String load = anySize() + " " + anySize() + " ";
    String shape =
        List.of(
                "inf inf inf",
                servers + " inf inf",
                servers + " " + capacity + " inf",
                servers + " " + capacity + " " + (capacity + random.nextInt(2)))
            .get(random.nextInt(4));
    return switch (random.nextInt(6)) {
      case 0 -> "transient " + load + shape + " " + anySize() + " " + random.nextInt(capacity + 1);
      case 1 -> "bulk " + load + servers;
      case 2 -> "discouraged " + load.strip();
      case 3 -> "rates " + anySize() + "," + anySize() + " " + anySize() + "," + anySize();
      default -> "station " + load + shape;
    };
  }

  private double anyAt(String statistic) {
    return switch (statistic) {
      case "moment", "exactly" -> random.nextInt(101);
      case "percentile" -> random.nextInt(5) == 0 ? 1e-300 : Exact.anyShare(random);
      default -> anySize();
    };
  }

  private double anySize() {
    return Math.pow(10, random.nextDouble(-1, 1) * (random.nextInt(3) == 0 ? 300 : 1));
  }
}
