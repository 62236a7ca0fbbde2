package org.uadpspec.cli;

import java.util.function.Function;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Timing;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values as a profile does. */
final class Converters {
  private Converters() {}

  /** Nanoseconds, from 20ms and the like. */
  static final class Time implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return parsed(text, Durations::parse);
    }
  }

  /** A share, from 5% and the like. */
  static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return parsed(text, Timing::parseShare);
    }
  }

  static <T> T parsed(String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
