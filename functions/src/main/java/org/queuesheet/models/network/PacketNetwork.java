package org.queuesheet.models.network;

import java.util.Arrays;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;

/**
 * Kleinrock's mean delay of a packet from end to end: the sum over the links of rate bits / (speed
 * - rate bits), over the offered rate. It takes each link as M/M/1, as if a packet drew a new
 * length at every hop, and leaves out propagation.
 */
public final class PacketNetwork {
  private PacketNetwork() {}

  /**
   * Rates are in packets, and speeds in bits, for each unit of time.
   *
   * @param offeredRate the packets that enter the network, each counted once
   */
  public static double meanDelay(
      double offeredRate, double[] linkRates, double[] linkSpeeds, double packetBits) {
    Checks.sameLength("link_speeds", linkSpeeds.length, "link_rates", linkRates.length);
    Domain.NON_NEGATIVE.check("offered_rate", offeredRate);
    Domain.NON_NEGATIVE.check("packet_bits", packetBits);
    double[] rates = Checks.list("link_rates", Domain.NON_NEGATIVE, linkRates);
    double[] speeds = Checks.list("link_speeds", Domain.NON_NEGATIVE, linkSpeeds);
    if (Arrays.stream(rates).allMatch(rate -> rate == 0)) {
      return 0;
    }
    if (offeredRate == 0 || packetBits == 0) {
      throw new OutOfRangeException(
          (offeredRate == 0 ? "offered_rate" : "packet_bits")
              + " must be over 0 when link_rates has traffic.");
    }
    double delay = 0;
    for (int i = 0; i < rates.length; i++) {
      if (rates[i] > 0) {
        delay += rates[i] / offeredRate * (packetBits / spare(i, rates[i], speeds[i], packetBits));
      }
    }
    return Checks.finite(delay);
  }

  private static double spare(int link, double rate, double speed, double bits) {
    double spare = Math.fma(-rate, bits, speed);
    if (spare <= Checks.SATURATION_NOISE * speed) {
      throw new OutOfRangeException(
          "There is no steady state: link %s is overloaded. Its item of link_rates times packet_bits is %s, and must be under its item of link_speeds, %s."
              .formatted(link + 1, Checks.rounded(rate * bits), Checks.rounded(speed)));
    }
    return spare;
  }
}
