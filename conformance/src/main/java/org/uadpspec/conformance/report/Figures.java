package org.uadpspec.conformance.report;

import java.math.BigDecimal;
import java.math.MathContext;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Exhibit.Unit;

/** Writes measured numbers for people. */
final class Figures {
  private static final MathContext DIGITS = new MathContext(4);

  private Figures() {}

  static String of(Exhibit.Measurement measurement) {
    return of(measurement.value(), measurement.unit());
  }

  static String of(double value, Unit unit) {
    if (!Double.isFinite(value)) {
      return "not measured";
    }
    double size = Math.abs(value);
    return switch (unit) {
      case COUNT -> plain(value);
      case PERCENT -> plain(value) + "%";
      case BYTES -> plain(value) + " bytes";
      case PER_SECOND -> plain(value) + "/s";
      case NANOSECONDS ->
          size >= 1e9
              ? plain(value / 1e9) + " s"
              : size >= 1e6
                  ? plain(value / 1e6) + " ms"
                  : size >= 1e3 ? plain(value / 1e3) + " us" : plain(value) + " ns";
      case BITS_PER_SECOND ->
          size >= 1e6 ? plain(value / 1e6) + " Mbit/s" : plain(value / 1e3) + " kbit/s";
    };
  }

  /** Four significant digits, but every digit of a whole number. */
  private static String plain(double value) {
    return Math.abs(value) >= 1000
        ? Long.toString(Math.round(value))
        : BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
