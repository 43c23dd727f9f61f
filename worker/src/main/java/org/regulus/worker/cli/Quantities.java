package org.regulus.worker.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regulus.schema.Tolerance;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the options that are a positive number with a unit. */
final class Quantities {
  private static final Pattern QUANTITY =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?) ?(\\p{L}*)");

  private Quantities() {}

  /** A time such as {@code 500ms}, {@code 60s}, {@code 5m} or {@code 1h}; seconds by default. */
  static final class Time implements ITypeConverter<Duration> {
    private static final Map<String, Double> MILLIS =
        Map.of("ms", 1.0, "", 1e3, "s", 1e3, "m", 6e4, "min", 6e4, "h", 36e5);

    @Override
    public Duration convert(String text) {
      double millis = read(text, MILLIS, "a time such as 500ms, 60s, 5m or 1h");
      // Some thirty years: for ever, but safe to count in nanoseconds.
      return Duration.ofMillis((long) Math.ceil(Math.min(millis, 1e12)));
    }
  }

  /** A share of the surface's size, or a length. */
  static final class Nearness implements ITypeConverter<Tolerance> {
    private static final Map<String, Double> MILLIMETRES =
        Map.of(
            "", 1.0, "nm", 1e-6, "um", 1e-3, "µm", 1e-3, "μm", 1e-3, "mm", 1.0, "cm", 10.0, "m",
            1e3, "in", 25.4, "ft", 304.8);

    @Override
    public Tolerance convert(String text) {
      String expected =
          "a share of the size such as 1e-6, or a length in nm, um, mm, cm, m, in or ft";
      double value = read(text, MILLIMETRES, expected);
      boolean absolute = Character.isLetter(text.strip().charAt(text.strip().length() - 1));
      if (!absolute && value >= 1) {
        throw new TypeConversionException(
            "'%s' is the surface's whole size or more; give a share below 1, or add a unit"
                .formatted(text));
      }
      return new Tolerance(value, absolute);
    }
  }

  /** An amount of memory, in megabytes. */
  static final class Memory implements ITypeConverter<Integer> {
    private static final int LEAST = 32;

    @Override
    public Integer convert(String text) {
      Map<String, Double> units = Map.of("m", 1.0, "mb", 1.0, "g", 1024.0, "gb", 1024.0);
      double megabytes = read(text, units, "a size such as 512m or 2g");
      if (megabytes < LEAST) {
        throw new TypeConversionException(
            "'" + text + "' is too little; give " + LEAST + "m or more");
      }
      return (int) megabytes;
    }
  }

  /** A whole number of threads, partitions or replicas. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-9]\\d{0,3}")) {
        throw new TypeConversionException("'" + text + "' is not a whole number from 1 to 9999");
      }
      return Integer.valueOf(text);
    }
  }

  /** A TCP port; 0 lets the system choose. */
  static final class Port implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65535) {
        throw new TypeConversionException("'" + text + "' is not a port from 0 to 65535");
      }
      return Integer.valueOf(text);
    }
  }

  private static double read(String text, Map<String, Double> units, String expected) {
    Matcher parts = QUANTITY.matcher(text.strip().toLowerCase(Locale.ROOT));
    Double unit = parts.matches() ? units.get(parts.group(2)) : null;
    double value =
        unit == null
            ? 0
            : new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit)).doubleValue();
    if (value <= 0 || Double.isInfinite(value)) {
      throw new TypeConversionException("'" + text + "' is not above zero, or not " + expected);
    }
    return value;
  }
}
