package org.queuesheet.batch.notation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;

/**
 * A column's heading, parted from the unit that it may carry, as in "AHT (s)". Other words in
 * brackets are part of the name, since "Calls (abandoned)" is not "Calls".
 *
 * @param unit as written, or empty
 */
public record Heading(String name, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(.*?\\S)(?:\\s*+[(\\[]([^()\\[\\]]++)[)\\]]|\\s*+(%)|,?\\s++in\\s++(\\S++))",
          Pattern.DOTALL);
  private static final Pattern PERCENT = Pattern.compile("(?:in)?(?:%|pct|percent|percentage)");
  private static final Pattern HOURS_AND_MINUTES = Pattern.compile("hh?:mm");
  private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("mm?:ss");
  private static final Pattern LAST_WORD =
      Pattern.compile("(?:[\\s_.-]|(?<=\\p{Ll})(?=\\p{Lu}))(\\p{L}\\p{Ll}*+|\\p{Lu}++)$");
  private static final Pattern RATE = Pattern.compile("(?i).*(?:\\bper\\s|/\\s*\\p{L}).*");
  private static final Pattern FORMAT = Pattern.compile("[hms]++(?::[hms]++)++|[dmyjt./-]{6,}");
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "#|n|no\\.?|nr\\.?|number|count|qty|pcs|units?|e|erl\\.?|erlangs?|ccs|fte|fraction|ratio"
              + "|calls|chats|contacts|agents|people|lines|trunks|servers|users|customers|jobs"
              + "|weeks?|months?|years?|bits?|bytes?|[kmgt]i?b|[kmg]?bps|pps|rps|kg|km|m"
              + "|\\p{Sc}|eur|usd|gbp|chf|cad|aud|inr|jpy|sek|nok|dkk|pln");

  public static Heading of(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    if (text.length() <= LONGEST && parts.matches()) {
      String unit = ObjectUtils.firstNonNull(parts.group(2), parts.group(3), parts.group(4));
      Heading parted = new Heading(parts.group(1), unit.strip());
      if (parted.hasKnownUnit()) {
        return parted;
      }
    }
    return new Heading(text, "");
  }

  /** Whether two headings are one name, if units are left aside. */
  public static boolean alike(String one, String other) {
    return key(one).equals(key(other));
  }

  /** What headings that are {@link #alike} have in common. */
  public static String key(String text) {
    return Spelling.key(of(text).name);
  }

  public Optional<Unit> timeUnit() {
    return Unit.named(unit);
  }

  /** The unit that ends a name such as aht_min or HandleTimeMs. */
  public Optional<Unit> timeUnitInName() {
    Matcher last = LAST_WORD.matcher(name);
    return last.find() ? Unit.named(last.group(1)) : Optional.empty();
  }

  public boolean isPercent() {
    return is(PERCENT);
  }

  /** Such as "per hour" or "1/s". */
  public boolean isRate() {
    return RATE.matcher(unit).matches() && !is(FORMAT);
  }

  /** Whether it says that 3:05 is hours and minutes. */
  public boolean leadsWithHours() {
    return is(HOURS_AND_MINUTES);
  }

  /** Whether it says that 3:05 is minutes and seconds. */
  public boolean leadsWithMinutes() {
    return is(MINUTES_AND_SECONDS);
  }

  private boolean hasKnownUnit() {
    return timeUnit().isPresent() || isPercent() || isRate() || is(FORMAT) || is(OTHER_UNIT);
  }

  private boolean is(Pattern units) {
    return units.matcher(Spelling.key(unit)).matches();
  }
}
