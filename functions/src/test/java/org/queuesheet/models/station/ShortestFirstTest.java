package org.queuesheet.models.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.models.Measure;

class ShortestFirstTest {
  /** The textbook integrals over the density, by mpmath in 25 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gamma(1, 10);0.999;130.22230306774;79.432824292072",
        "gamma(2, 3);0.001;0.006504433511515;0.0020030404168631",
        "gamma(1, 0.1);0.95;8.2144156413631;8.2043084509778",
        "lognormal(1, 10);0.999;79.870008236534;13.131173582944",
        "lognormal(1, 0.01);0.999;484.5380734814;484.53791263616",
        "uniform(1, 3);0.45;7.3108232657433;7.2053729787024",
        "hyperexponential(0.9: 0.1, 0.1: 9);0.9;9.6161089240181;2.2400137550887"
      })
  void theMeanWaitsMatchTheTextbook(String service, double rate, double spt, double srpt) {
    assertThat(Specimen.station("M/G/1/SPT", rate, service).measure(Measure.TW))
        .isCloseTo(spt, withinPercentage(1e-7));
    assertThat(Specimen.station("M/G/1/SRPT", rate, service).measure(Measure.TW))
        .isCloseTo(srpt, withinPercentage(1e-7));
  }

  @Test
  void valuesFromAListAreCobhamsPriorityClasses() {
    double residual = 0.4 * (0.5 * 1 + 0.3 * 25) / 2;
    double expected = residual * (0.2 + 0.5 / 0.8 + 0.3 / (0.8 * 0.2));
    assertThat(
            Specimen.station("M/G/1/SPT", 0.4, "discrete(0.2: 0, 0.5: 1, 0.3: 5)")
                .measure(Measure.TW))
        .isCloseTo(expected, withinPercentage(1e-10));
  }
}
