package org.uadpspec.conformance.profile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations in nanoseconds, as people write and read them. */
public final class Durations {
  public static final long MICROSECOND = 1_000;
  public static final long MILLISECOND = 1_000_000;
  public static final long SECOND = 1_000_000_000;

  /** Long enough for any setting, and small enough to multiply without overflow. */
  private static final long LONGEST = 100 * 86_400 * SECOND;

  private static final Pattern FORM = Pattern.compile("(-?[\\d.,]+)\\h*(\\p{L}*)");

  private Durations() {}

  /** Reads forms such as {@code 20ms}, {@code 0.02 s} and {@code 100µs}. */
  public static long parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches() || !form.group(1).matches("-?(\\d+|\\d*[.,]\\d+)")) {
      throw new IllegalArgumentException(
          "'" + text + "' is no duration such as 20ms, 100us or 1.5s");
    }
    String number = form.group(1);
    if (number.contains(",")) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' has a comma, which may part thousands or decimals; write a point or none");
    }
    if (number.startsWith("-")) {
      throw new IllegalArgumentException("'" + text + "' is negative");
    }
    BigDecimal amount = new BigDecimal(number);
    long unit =
        switch (form.group(2).toLowerCase(Locale.ROOT)) {
          case "ns" -> 1;
          case "us", "\u00b5s", "\u03bcs" -> MICROSECOND;
          case "ms" -> MILLISECOND;
          case "s", "sec" -> SECOND;
          case "m", "min" -> 60 * SECOND;
          case "h" -> 3600 * SECOND;
          case "" -> {
            if (amount.signum() != 0) {
              throw new IllegalArgumentException(
                  "'%s' has no unit; write %sms or %ss".formatted(text, number, number));
            }
            yield 0;
          }
          default ->
              throw new IllegalArgumentException(
                  "'" + text + "' has an unknown unit; use ns, us, ms, s, min or h");
        };
    BigDecimal nanos = amount.multiply(BigDecimal.valueOf(unit));
    if (nanos.compareTo(BigDecimal.valueOf(LONGEST)) > 0) {
      throw new IllegalArgumentException("'" + text + "' is longer than 100 days");
    }
    if (nanos.signum() > 0 && nanos.longValue() == 0) {
      throw new IllegalArgumentException("'" + text + "' is shorter than 1ns");
    }
    return nanos.longValue();
  }

  /** Three or four significant digits and a unit. */
  public static String format(long nanos) {
    long size = Math.abs(nanos);
    long unit = size >= SECOND ? SECOND : size >= MILLISECOND ? MILLISECOND : MICROSECOND;
    BigDecimal amount =
        BigDecimal.valueOf(nanos)
            .divide(BigDecimal.valueOf(unit), size >= 10 * unit ? 1 : 2, RoundingMode.HALF_UP);
    String name = unit == SECOND ? "s" : unit == MILLISECOND ? "ms" : "us";
    return amount.stripTrailingZeros().toPlainString() + " " + name;
  }
}
