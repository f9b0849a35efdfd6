package org.queuesheet.models.internal.simulation;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.models.internal.law.Weighted;

/** Random times. */
final class Samplers {
  private Samplers() {}

  static ContinuousSampler of(Law law, UniformRandomProvider random) {
    if (law.isExponential()) {
      return ZigguratSampler.Exponential.of(random, law.mean());
    }
    if (law instanceof GammaLaw gamma) {
      return AhrensDieterMarsagliaTsangGammaSampler.of(
          random, gamma.shape(), gamma.mean() / gamma.shape());
    }
    if (law instanceof Lognormal lognormal) {
      return LogNormalSampler.of(
          ZigguratSampler.NormalizedGaussian.of(random),
          Math.log(lognormal.median()),
          lognormal.sigma());
    }
    if (law instanceof Uniform uniform) {
      return () -> uniform.low() + (uniform.high() - uniform.low()) * random.nextDouble();
    }
    if (law instanceof Hyperexponential mixture) {
      ContinuousSampler mean = of(mixture.means(), random);
      ContinuousSampler unit = ZigguratSampler.Exponential.of(random);
      return () -> mean.sample() * unit.sample();
    }
    return of(((Discrete) law).values(), random);
  }

  private static ContinuousSampler of(Weighted values, UniformRandomProvider random) {
    DiscreteSampler index =
        GuideTableDiscreteSampler.of(
            random, IntStream.range(0, values.size()).mapToDouble(values::probability).toArray());
    return () -> values.value(index.sample());
  }
}
