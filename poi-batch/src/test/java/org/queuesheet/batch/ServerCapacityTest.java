package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerCapacityTest extends Folder {
  private static final String NAME = "server-capacity";

  private static int least(int from, IntPredicate isEnough) {
    return IntStream.iterate(from, n -> n + 1).filter(isEnough).findFirst().orElseThrow();
  }

  private Run with(String settings) {
    return fill(
        Stream.concat(Stream.of(NAME), Stream.of(settings.split(" ")).map(one -> "--set=" + one))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"30,0.012,1,0.1", "100,0.05,8,0.16", "100,0.05,6,0.16", "900,0.1,100,0.3", "1,1,2,4"})
  void itMatchesASumOverStates(double rate, double time, int servers, double target)
      throws IOException {
    Pool pool = new Pool(rate, time, servers);
    int stable = (int) (rate * time / 0.95) + 1;

    Run run =
        with("arrival_rate=%s service_time=%s servers=%s target_time=%s max_utilisation=0.95"
                .formatted(rate, time, servers, target))
            .ends(0)
            .gives("utilisation", rate * time / servers)
            .gives("waiting_time", pool.waiting())
            .gives("response_time", pool.inSystem() / rate)
            .gives("in_system", pool.inSystem())
            .gives("share_waiting", 1 - pool.waitsAtMost(0))
            .gives("within_target", pool.leavesWithin(target))
            .gives("buffer_needed", least(0, k -> new Pool(rate, time, servers, k).lost() <= 0.001))
            .gives(
                "servers_needed",
                least(stable, n -> new Pool(rate, time, n).leavesWithin(target) >= 0.95))
            .gives("first_limit", "response time");

    double most = run.number("max_arrival_rate");
    assertThat(pool.leavesWithin(run.number("percentile_time"))).isCloseTo(0.95, within(1e-10));
    assertThat(new Pool(most, time, servers).leavesWithin(target)).isCloseTo(0.95, within(1e-10));
    run.gives("headroom", most / rate - 1);
    assertThat(rate * Math.pow(1.03, run.number("months_left")))
        .isCloseTo(Math.max(rate, most), within(1e-9));
    Page page = new Page(open(NAME + ".xlsx"));
    assertThat(Page.numbers(page.column("Curve", "Mean"))[15])
        .isCloseTo(new Pool(0.8 * servers / time, time, servers).waiting() + time, within(1e-10));
    assertThat(pool.waitsAtMost(Page.numbers(page.line("Wait"))[5]))
        .isCloseTo(0.999, within(1e-10));
    double[] buffers = Page.numbers(page.column("Buffers", "Buffer"));
    assertThat(buffers).contains(run.number("buffer_needed"));
    assertThat(Page.numbers(page.column("Buffers", "Loss"))[3])
        .isCloseTo(new Pool(rate, time, servers, (int) buffers[3]).lost(), within(1e-12));
  }

  @Test
  void theCapOnUtilisationMayComeFirstAndMayBeMetExactly() {
    with("arrival_rate=140 servers=20 target_time=5 max_utilisation=0.7 monthly_growth=0")
        .ends(0)
        .gives("first_limit", "utilisation")
        .gives("max_arrival_rate", 280)
        .gives("servers_needed", 10)
        .gives("months_left", "no limit");
  }

  @Test
  void aLossThatIsMetExactlyNeedsNoFurtherPlace() {
    // At half load, three places lose 1 in 31.
    with("arrival_rate=10 servers=1 target_time=1 max_loss=" + 1.0 / 31)
        .ends(0)
        .gives("buffer_needed", 3);
  }

  @Test
  void overloadHasNoTimesButSaysWhatIsNeeded() {
    with("servers=5")
        .ends(0, "Overload")
        .gives("percentile_time", "overload")
        .gives("buffer_needed", "overload")
        .gives("months_left", 0)
        .gives("servers_needed", least(6, n -> new Pool(100, 0.05, n).leavesWithin(0.2) >= 0.95));
  }

  @Test
  void aTargetThatServiceAloneMissesHasNoAnswer() {
    with("target_time=0.1")
        .ends(0, "service alone is too slow")
        .gives("servers_needed", "none will do")
        .gives("max_arrival_rate", 0);
  }

  @ParameterizedTest
  @CsvSource({
    "servers=2.5, servers must be",
    "arrival_rate=0, arrival_rate must be",
    "target_share=1, target_share must be",
    "servers=2000000, at most 1000000"
  })
  void aFaultGivesNoNumberAndSaysWhatToMend(String setting, String reason) {
    Run run = with(setting).ends(1, reason);
    Stream.of("percentile_time", "headroom", "servers_needed", "buffer_needed", "months_left")
        .forEach(output -> run.gives(output, "#N/A"));
  }
}
