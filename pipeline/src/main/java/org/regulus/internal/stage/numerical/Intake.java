package org.regulus.internal.stage.numerical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.approximate.Box;
import org.regulus.internal.approximate.Chart;
import org.regulus.internal.approximate.Density;
import org.regulus.internal.approximate.Grid;
import org.regulus.internal.approximate.Level;
import org.regulus.internal.approximate.Poles;
import org.regulus.internal.approximate.Site;
import org.regulus.internal.approximate.Zeros;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.notation.RealReading;
import org.regulus.schema.Approximation;
import org.regulus.schema.Job;
import org.regulus.schema.NumericalWork;
import org.regulus.schema.Row;
import org.regulus.schema.Tolerance;

/** Settles what a row means: its formula or patch, its region, its size and its tolerance. */
final class Intake {
  private static final Tolerance FOR_PATCHES = new Tolerance(1e-6, false);
  private static final double DEFAULT_BOX = 2;
  private static final double WIDEST_DEFAULT_BOX = 2048;
  private static final List<List<Double>> DEFAULT_DOMAIN =
      Collections.nCopies(2, List.of(-1.0, 1.0));

  /** The least tolerance that doubles can check, as a share of the surface's coordinates. */
  private static final double FINEST = 1e-11;

  private final Job job;
  private final Row row;
  private final Deadline deadline;
  private final NumericalWork work = new NumericalWork();
  private final List<String> warnings = new ArrayList<>();

  Intake(Job job, Deadline deadline) {
    this.job = job;
    this.row = job.getRow();
    this.deadline = deadline;
    if (row.getWarnings() != null) {
      warnings.addAll(row.getWarnings());
    }
  }

  NumericalWork read() {
    work.setTimeoutMillis(job.getOptions().getTimeoutMillis());
    work.setWarnings(warnings);
    work.setSteps(List.of());
    work.setOutputs(List.of());
    List<Site> samples;
    if (row.getPatch() != null) {
      List<List<Double>> domain = checked("domain", row.getDomain(), 2);
      work.setPatch(row.getPatch());
      work.setRegion(
          Wire.pairs(
              Patches.domain(row.getPatch(), domain == null ? null : Wire.intervals(domain))));
      samples = new Grid(Subject.chart(work), Density.SURVEY).finite();
    } else {
      RealFormula formula = formula();
      work.setSteps(Wire.steps(formula));
      work.setOutputs(formula.outputs());
      samples = formula.outputs().size() == 1 ? equation(formula) : parametrization();
    }
    if (samples.stream().allMatch(site -> site.normal().isZero())) {
      throw Refusal.invalid(
          Subject.isEquation(work)
              ? "the equation has no smooth real point in the box; check it for a repeated factor, or give another box"
              : "this is a curve or a point, not a surface: its two derivatives are nowhere independent; check its coordinates and its domain");
    }
    work.setFound(measure(Box.around(samples)));
    return work;
  }

  private RealFormula formula() {
    List<String> variables = Objects.requireNonNullElse(row.getVariables(), List.of());
    Map<String, String> parameters = Objects.requireNonNullElse(row.getParameters(), Map.of());
    RealReading reading;
    if (row.getEquation() != null) {
      reading = Notation.realEquation(row.getEquation(), variables, parameters);
    } else if (row.getX() != null && row.getY() != null && row.getZ() != null) {
      reading =
          Notation.realMap(List.of(row.getX(), row.getY(), row.getZ()), variables, parameters);
    } else {
      throw Refusal.invalid("the row has no surface; give an equation, or all of x, y and z");
    }
    warnings.addAll(reading.warnings());
    RealFormula formula = reading.formula();
    return row.getEquation() == null
        ? formula
        : Radical.of(row.getEquation(), variables, parameters, formula, deadline).orElse(formula);
  }

  private static @Nullable List<List<Double>> checked(
      String name, @Nullable List<List<Double>> pairs, int count) {
    if (pairs != null && (pairs.size() != count || !pairs.stream().allMatch(Intake::isRange))) {
      throw Refusal.invalid(
          "the %s is %s; give %s pairs [low, high] of finite numbers, with low below high"
              .formatted(name, pairs, count));
    }
    return pairs;
  }

  private static boolean isRange(List<Double> pair) {
    return pair.size() == 2
        && pair.get(0) < pair.get(1)
        && Double.isFinite(pair.get(1) - pair.get(0));
  }

  private List<Site> parametrization() {
    List<List<Double>> domain = checked("domain", row.getDomain(), 2);
    if (domain == null) {
      warnings.add("no domain was given, so both variables run from -1 to 1");
    }
    work.setRegion(domain == null ? DEFAULT_DOMAIN : domain);
    Chart chart = Subject.chart(work);
    Grid grid = new Grid(chart, Density.SURVEY);
    List<Site> finite = grid.finite();
    if (finite.isEmpty()) {
      throw Refusal.invalid(
          "x, y and z have no real values in the domain "
              + work.getRegion()
              + "; give another domain");
    }
    grid.gap()
        .map(site -> Answers.point(List.of(site.u(), site.v())))
        .map(
            "the part of the domain where x, y or z has no real value is left out, as at %s"
                ::formatted)
        .ifPresent(warnings::add);
    Optional<Box> pole = Poles.cut(chart, finite);
    if (pole.isEmpty()) {
      return finite;
    }
    List<List<Double>> given = checked("box", row.getBox(), 3);
    Box cut = given == null ? pole.get() : Wire.box(given);
    work.setCut(Wire.pairs(cut));
    warnings.add(
        "the parametrization has a pole in its domain, so only its part in the box "
            + Answers.text(Wire.pairs(cut))
            + " is judged");
    List<Site> inside = grid.outlined(site -> cut.contains(site.point()));
    if (inside.isEmpty()) {
      throw Refusal.invalid(
          "no point of the parametrization was found in the box; give a larger box");
    }
    return inside;
  }

  private List<Site> equation(RealFormula formula) {
    List<List<Double>> given = checked("box", row.getBox(), 3);
    double half = DEFAULT_BOX;
    Box box = Wire.box(given == null ? cube(half) : given);
    List<Site> zeros = zeros(formula, box, Density.SURVEY);
    while (zeros.isEmpty() && given == null && half < WIDEST_DEFAULT_BOX) {
      half *= 4;
      box = Wire.box(cube(half));
      zeros = zeros(formula, box, Density.SURVEY);
    }
    if (zeros.isEmpty()) {
      throw Refusal.invalid(
          "no real point of the equation was found in the box "
              + Answers.text(Wire.pairs(box))
              + "; give a box that the surface crosses, and not much larger than it");
    }
    if (given == null) {
      warnings.add("no box was given, so x, y and z run from -%s to %<s".formatted((long) half));
    }
    double first = box.diagonal();
    // A surface that fills little of its box is sampled again in a smaller one.
    for (int round = 0; round < 6 && Box.around(zeros).diagonal() < box.diagonal() / 4; round++) {
      zeros.addAll(zeros(formula, box, Density.MEASURE));
      Box smaller = Box.around(zeros).widened(box.diagonal() / 25).intersection(box);
      if (smaller.diagonal() > box.diagonal() / 2) {
        break;
      }
      box = smaller;
      zeros.addAll(zeros(formula, box, Density.SURVEY));
    }
    if (Box.around(zeros).diagonal() < 1e-10 * first) {
      throw Refusal.invalid(
          "the equation has a single real point in the box, no surface; give another box");
    }
    work.setRegion(Wire.pairs(box));
    return zeros;
  }

  private static List<List<Double>> cube(double half) {
    return Collections.nCopies(3, List.of(-half, half));
  }

  private List<Site> zeros(RealFormula formula, Box box, Density density) {
    List<Site> zeros =
        new Zeros(new Level(formula, box.diagonal()), box, density, deadline).sites();
    return zeros.isEmpty() && density == Density.SURVEY
        ? zeros(formula, box, Density.MEASURE)
        : zeros;
  }

  private Approximation measure(Box bounds) {
    Tolerance asked = job.getOptions().getTolerance();
    Tolerance tolerance = asked == null ? FOR_PATCHES : asked;
    double size = bounds.diagonal();
    if (!(size > 1e-60 && size < 1e60)) {
      throw Refusal.invalid(
          "the surface found has size %s; it must have an area, and a size between 1e-60 and 1e60"
              .formatted(Answers.text(size)));
    }
    double length = tolerance.getValue() * size;
    if (tolerance.getAbsolute()) {
      if (row.getUnit() == null) {
        warnings.add("the row has no unit of length, so its numbers are taken as millimetres");
      }
      length = tolerance.getValue() / (row.getUnit() == null ? 1 : row.getUnit());
    }
    double finest = FINEST * Math.max(size, bounds.low().plus(bounds.high()).norm() / 50);
    if (!(length >= finest && Double.isFinite(length))) {
      throw Refusal.invalid(
          "the tolerance comes to %s, but floating point resolves no less than %s at this surface's size and place; give a larger one"
              .formatted(Answers.text(length), Answers.text(finest)));
    }
    return new Approximation(length, size, null, null, null);
  }
}
