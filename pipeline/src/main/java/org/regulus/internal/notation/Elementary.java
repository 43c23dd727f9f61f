package org.regulus.internal.notation;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that a text may call. */
enum Elementary {
  SQRT,
  CBRT("cuberoot"),
  POW("power"),
  ABS("fabs"),
  EXP,
  LOG("ln"),
  LOG10,
  LOG2,
  SIN,
  COS,
  TAN("tg"),
  COT("cotan", "ctg"),
  SEC,
  CSC("cosec"),
  SINH("sh"),
  COSH("ch"),
  TANH("th"),
  COTH,
  SECH,
  CSCH,
  ASIN("arcsin"),
  ACOS("arccos"),
  ATAN("arctan"),
  ASINH("arcsinh", "arsinh"),
  ACOSH("arccosh", "arcosh"),
  ATANH("arctanh", "artanh"),
  ATAN2("arctan2"),
  MIN,
  MAX;

  private static final Map<String, Elementary> BY_NAME = new HashMap<>();

  static {
    for (Elementary function : values()) {
      BY_NAME.put(function.label(), function);
      for (String alias : function.aliases.split(" ", -1)) {
        BY_NAME.put(alias, function);
      }
    }
    BY_NAME.remove("");
  }

  private final String aliases;

  Elementary(String... aliases) {
    this.aliases = String.join(" ", aliases);
  }

  /** The function of this name, in any letter case. */
  static @Nullable Elementary named(String name) {
    return name.length() < 2 ? null : BY_NAME.get(name.toLowerCase(Locale.ROOT));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isCircular() {
    return compareTo(SIN) >= 0 && compareTo(CSC) <= 0;
  }

  boolean isHyperbolic() {
    return compareTo(SINH) >= 0 && compareTo(CSCH) <= 0;
  }

  /** The number of arguments; {@code min} and {@code max} also take more. */
  int arity() {
    return this == POW || compareTo(ATAN2) >= 0 ? 2 : 1;
  }
}
