package org.queuesheet.models.station;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;

/**
 * What Kendall's notation says of a distribution.
 *
 * @param kind M, D, E, H or G
 * @param order the stages of E; the most phases of H, or 0 for any number
 */
record Letter(char kind, int order) {
  private static final Pattern FORM = Pattern.compile("(M|D|GI?|H)|([EH])_?([1-9]\\d{0,8})");

  static Optional<Letter> parse(String part) {
    Matcher form = FORM.matcher(part);
    if (!form.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Letter(part.charAt(0), form.group(3) == null ? 0 : Integer.parseInt(form.group(3))));
  }

  /** Whether a mean is all that the distribution needs. */
  boolean fixesShape() {
    return kind != 'G' && kind != 'H';
  }

  /** Where the shape is open, this stands in with one that has no short cut of its own. */
  Law withMean(double mean) {
    return switch (kind) {
      case 'M' -> Law.exponential(mean);
      case 'D' -> Law.constant(mean);
      case 'E' -> new GammaLaw(mean, order);
      default -> new Lognormal(mean, 1);
    };
  }

  boolean fits(Law law) {
    return switch (kind) {
      case 'M' -> law.isExponential();
      case 'D' -> law.isConstant();
      case 'E' ->
          (order == 1 && law.isExponential())
              || (law instanceof GammaLaw gamma && Math.abs(gamma.shape() - order) <= 1e-9 * order);
      case 'H' ->
          law.isExponential()
              || (law instanceof Hyperexponential mixture
                  && (order == 0 || mixture.means().size() <= order));
      default -> true;
    };
  }

  @Override
  public String toString() {
    return kind + (order == 0 ? "" : Integer.toString(order));
  }
}
