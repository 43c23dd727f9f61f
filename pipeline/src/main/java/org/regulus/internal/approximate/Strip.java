package org.regulus.internal.approximate;

/** The segments that join two curves at equal parameters. */
public final class Strip {
  private static final int MARKS = 8;

  private final Bezier first;
  private final Bezier second;
  private final Vec[] starts = new Vec[MARKS + 1];
  private final Vec[] ends = new Vec[MARKS + 1];

  /** No point of the strip is farther than this from its middle segment. */
  private final double radius;

  /** The greatest move of an end from one mark to the next. */
  private final double spacing;

  /** The place on a strip that is nearest to a point. */
  record Nearest(Strip strip, double s, double distance) {}

  public Strip(Bezier first, Bezier second) {
    this.first = first;
    this.second = second;
    double move = 0;
    for (int i = 0; i <= MARKS; i++) {
      starts[i] = first.at((double) i / MARKS);
      ends[i] = second.at((double) i / MARKS);
      if (i > 0) {
        move = Math.max(move, starts[i].distance(starts[i - 1]));
        move = Math.max(move, ends[i].distance(ends[i - 1]));
      }
    }
    double far = 0;
    for (int i = 0; i <= first.degree(); i++) {
      far = Math.max(far, first.point(i).fromSegment(starts[MARKS / 2], ends[MARKS / 2]));
      far = Math.max(far, second.point(i).fromSegment(starts[MARKS / 2], ends[MARKS / 2]));
    }
    spacing = move;
    radius = far;
  }

  public Bezier first() {
    return first;
  }

  public Bezier second() {
    return second;
  }

  Vec direction(double s) {
    return second.at(s).minus(first.at(s)).unit();
  }

  /** A distance below that of every point of the strip. */
  double lowerBound(Vec point) {
    return point.fromSegment(starts[MARKS / 2], ends[MARKS / 2]) - radius;
  }

  /**
   * A place on this strip that is nearer than {@code best}, or else {@code best}. The search stops
   * at a distance of {@code enough}.
   *
   * @param thorough false to descend from the marks that are nearer than their neighbours, true to
   *     descend from the others
   */
  Nearest nearer(Vec point, Nearest best, double enough, boolean thorough) {
    double[] distances = new double[MARKS + 1];
    for (int i = 0; i <= MARKS; i++) {
      distances[i] = point.fromSegment(starts[i], ends[i]);
    }
    Nearest found = best;
    for (int i = 0; i <= MARKS && found.distance > enough; i++) {
      boolean dip =
          distances[i] <= distances[Math.max(i - 1, 0)]
              && distances[i] <= distances[Math.min(i + 1, MARKS)];
      if (dip != thorough && distances[i] - spacing < found.distance) {
        Nearest next = descend(point, (double) i / MARKS, distances[i], enough);
        found = next.distance < found.distance ? next : found;
      }
    }
    return found;
  }

  /** Gauss-Newton steps in the parameter of the segments. */
  private Nearest descend(Vec point, double from, double distanceThere, double enough) {
    double s = from;
    double distance = distanceThere;
    Vec a = first.at(s);
    Vec b = second.at(s);
    for (int round = 0; round < 40 && distance > enough; round++) {
      double t = point.share(a, b);
      Vec velocity = first.velocity(s).times(1 - t).plus(t, second.velocity(s));
      if (t > 0 && t < 1) {
        velocity = velocity.across(b.minus(a).unit());
      }
      double step = point.minus(a.plus(t, b.minus(a))).dot(velocity) / velocity.dot(velocity);
      if (Double.isNaN(step)) {
        // The segments stand still here, as they do where a family turns back.
        step = s < 0.5 ? 1 : -1;
      }
      step = Math.max(-1.0 / MARKS, Math.min(1.0 / MARKS, step));
      double before = distance;
      for (int cut = 0; cut < 8 && distance == before; cut++, step /= 3) {
        double next = Math.max(0, Math.min(1, s + step));
        if (next == s) {
          break;
        }
        Vec nextA = first.at(next);
        Vec nextB = second.at(next);
        double there = point.fromSegment(nextA, nextB);
        if (there < distance) {
          distance = there;
          s = next;
          a = nextA;
          b = nextB;
        }
      }
      if (distance > before * 0.9999) {
        break;
      }
    }
    return new Nearest(this, s, distance);
  }
}
