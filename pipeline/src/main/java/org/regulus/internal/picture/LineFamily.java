package org.regulus.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.approximate.Line;
import org.regulus.internal.approximate.Program;
import org.regulus.internal.approximate.Vec;

/** The real lines of a parametrization in s and t that is linear in t. For one thread. */
public final class LineFamily {
  /** An angle at which tan is no number that a formula favours. */
  private static final double START = 0.0123;

  private static final int STEPS = 120;
  private static final int MAX_DEPTH = 24;
  private static final int MAX_LINES = 6000;

  private final Program program;
  private final Ball frame;

  private LineFamily(Program program, Ball frame) {
    this.program = program;
    this.frame = frame;
  }

  /** The family, unless it has no real lines or floating point cannot hold them. */
  public static Optional<LineFamily> of(RealFormula parametrization) {
    Program program = new Program(parametrization);
    List<Line> lines = new LineFamily(program, Ball.UNIT).sweep(0.04);
    if (lines.size() < STEPS / 2) {
      return Optional.empty();
    }
    return Optional.of(new LineFamily(program, Framing.of(lines)));
  }

  /** A ball that shows where the surface bends and twists. */
  public Ball frame() {
    return frame;
  }

  /** The chords that the frame cuts from the lines, close together, in unbroken runs. */
  public List<List<Segment>> sheets() {
    List<List<Segment>> sheets = new ArrayList<>();
    List<Segment> sheet = new ArrayList<>();
    Vec direction = Vec.X;
    for (Line line : sweep(0.01)) {
      Vec foot = line.nearest(frame.centre());
      double depth = Math.pow(frame.radius(), 2) - Math.pow(foot.distance(frame.centre()), 2);
      if (depth > 0) {
        direction = line.direction().times(line.direction().dot(direction) < 0 ? -1 : 1);
        double half = Math.sqrt(depth);
        sheet.add(new Segment(foot.plus(-half, direction), foot.plus(half, direction)));
      } else if (!sheet.isEmpty()) {
        sheets.add(sheet);
        sheet = new ArrayList<>();
      }
    }
    sheets.add(sheet);
    return sheets.stream().filter(run -> run.size() > 1).toList();
  }

  /** Lines over the whole projective line of s, in order and at most a gap apart. */
  private List<Line> sweep(double gap) {
    List<Line> lines = new ArrayList<>(List.of(at(START)));
    for (int i = 0; i < STEPS; i++) {
      advance(lines, START + Math.PI * i / STEPS, START + Math.PI * (i + 1) / STEPS, gap, 0);
    }
    lines.removeIf(line -> !line.point().isFinite() || line.direction().isZero());
    return lines;
  }

  private void advance(List<Line> lines, double from, double to, double gap, int depth) {
    Line next = at(to);
    boolean far = separation(lines.get(lines.size() - 1), next) > gap;
    if (far && depth < MAX_DEPTH && lines.size() < MAX_LINES) {
      advance(lines, from, (from + to) / 2, gap, depth + 1);
      advance(lines, (from + to) / 2, to, gap, depth + 1);
    } else {
      lines.add(next);
    }
  }

  /**
   * The distance in Plücker space, with the frame as origin and unit. There a line that passes
   * through infinity is like any other.
   */
  private double separation(Line a, Line b) {
    Vec first = moment(a);
    Vec second = moment(b);
    double lengths = Math.sqrt((1 + first.dot(first)) * (1 + second.dot(second)));
    double cosine = Math.abs(a.direction().dot(b.direction()) + first.dot(second)) / lengths;
    return Math.sqrt(Math.max(0, 2 - 2 * cosine));
  }

  private Vec moment(Line line) {
    return line.point().minus(frame.centre()).cross(line.direction()).times(1 / frame.radius());
  }

  private Line at(double angle) {
    Vec start = point(Math.tan(angle), 0);
    return new Line(start, point(Math.tan(angle), 1).minus(start).unit());
  }

  private Vec point(double s, double t) {
    return new Vec(program.run(new Vec(s, t, 0)), program.output(1), program.output(2));
  }
}
