package org.regulus.internal.approximate;

import java.util.List;

/** A point or a direction of real space. */
public record Vec(double x, double y, double z) {
  public static final Vec ZERO = new Vec(0, 0, 0);
  public static final Vec X = new Vec(1, 0, 0);
  public static final Vec Y = new Vec(0, 1, 0);
  public static final Vec Z = new Vec(0, 0, 1);

  /** The first three entries. */
  public static Vec of(double[] entries) {
    return new Vec(entries[0], entries[1], entries[2]);
  }

  /** The point with homogeneous coordinates (x, y, z, w). */
  public static Vec affine(double[] point) {
    return new Vec(point[0] / point[3], point[1] / point[3], point[2] / point[3]);
  }

  public double[] weighted(double weight) {
    return new double[] {x * weight, y * weight, z * weight, weight};
  }

  public List<Double> toList() {
    return List.of(x, y, z);
  }

  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y, z + other.z);
  }

  public Vec plus(double factor, Vec other) {
    return new Vec(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y, z - other.z);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor, z * factor);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The length, also where its square is past the range of doubles. */
  public double norm() {
    double square = dot(this);
    if (square > 1e-290 && square < 1e290) {
      return Math.sqrt(square);
    }
    double scale = square > 1 ? 0x1p-600 : 0x1p600;
    Vec scaled = times(scale);
    return Math.sqrt(scaled.dot(scaled)) / scale;
  }

  public double distance(Vec other) {
    return minus(other).norm();
  }

  /** This direction at length 1, or zero if it has none. */
  public Vec unit() {
    double norm = norm();
    return norm >= Double.MIN_NORMAL && norm < Double.POSITIVE_INFINITY ? times(1 / norm) : ZERO;
  }

  /** The part perpendicular to a unit vector. */
  public Vec across(Vec unit) {
    return plus(-dot(unit), unit);
  }

  /** Some unit vector perpendicular to this one. */
  public Vec perpendicular() {
    Vec unit = unit();
    return (Math.abs(unit.x) < 0.8 ? X : Y).across(unit).unit();
  }

  Vec min(Vec other) {
    return new Vec(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z));
  }

  Vec max(Vec other) {
    return new Vec(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
  }

  /** This vector or its opposite, whichever points the way of the other. */
  Vec toward(Vec other) {
    return dot(other) < 0 ? times(-1) : this;
  }

  /** The share of the way from a to b at which their segment is nearest to this point. */
  double share(Vec a, Vec b) {
    Vec span = b.minus(a);
    double share = minus(a).dot(span) / span.dot(span);
    return share > 0 ? Math.min(share, 1) : 0;
  }

  /** The distance to the segment from a to b. */
  public double fromSegment(Vec a, Vec b) {
    return distance(a.plus(share(a, b), b.minus(a)));
  }

  public boolean isFinite() {
    return Double.isFinite(x + y + z);
  }

  public boolean isZero() {
    return x == 0 && y == 0 && z == 0;
  }
}
