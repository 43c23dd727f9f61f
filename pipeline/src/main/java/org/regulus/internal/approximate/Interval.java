package org.regulus.internal.approximate;

/** The numbers from {@code low} to {@code high}. */
public record Interval(double low, double high) {
  public double length() {
    return high - low;
  }

  /** The number at this share of the way, exact at both ends. */
  public double at(double share) {
    return share == 1 ? high : low + share * length();
  }

  Interval union(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  Interval shifted(double by) {
    return new Interval(low + by, high + by);
  }
}
