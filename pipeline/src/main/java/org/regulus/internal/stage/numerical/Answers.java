package org.regulus.internal.stage.numerical;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.regulus.internal.approximate.Finding;
import org.regulus.internal.approximate.Interval;
import org.regulus.internal.approximate.Scale;
import org.regulus.internal.approximate.Site;
import org.regulus.schema.Approximation;
import org.regulus.schema.Classification;
import org.regulus.schema.Kind;
import org.regulus.schema.NumericalWork;
import org.regulus.schema.Verdict;

/** Writes what a stage has found into the next message, or into the result. */
final class Answers {
  private Answers() {}

  /** A copy that a stage may change. The patch and the formula are shared, and never changed. */
  static NumericalWork copy(NumericalWork work) {
    Approximation found = work.getFound();
    return new NumericalWork(
        work.getPatch(),
        work.getSteps(),
        work.getOutputs(),
        work.getRegion(),
        work.getCut(),
        work.getTimeoutMillis(),
        new ArrayList<>(work.getWarnings()),
        new Approximation(
            found.getTolerance(),
            found.getSize(),
            found.getWorstPoint(),
            found.getWorstParameters(),
            found.getRails()),
        work.getDistance(),
        work.getKind());
  }

  static Step record(NumericalWork work, Finding finding) {
    if (finding instanceof Finding.Ruled ruled) {
      work.getFound().setRails(ruled.sheets().stream().map(Wire::rails).toList());
      setWorst(work, ruled.worst(), ruled.distance());
      return new Step.Next(work);
    }
    if (finding instanceof Finding.Crooked crooked) {
      work.getFound().setRails(null);
      setWorst(work, crooked.worst(), crooked.distance());
      return new Step.Done(answer(work, Verdict.NOT_RULED));
    }
    if (finding instanceof Finding.Blurred blurred) {
      throw new Refusal(
          Verdict.UNDECIDED,
          "near "
              + point(blurred.site().point().toList())
              + " the terms of the formula cancel beyond what floating point resolves; decide it"
              + " exactly, without a tolerance, or give a box or domain that leaves that place out");
    }
    throw new Refusal(
        Verdict.UNDECIDED,
        "a line within the tolerance passes through "
            + point(((Finding.Stuck) finding).site().point().toList())
            + ", but no family of lines could be followed there; give a larger tolerance, or a smaller box or domain");
  }

  static void setWorst(NumericalWork work, Site site, double distance) {
    work.setDistance(distance);
    work.getFound().setWorstPoint(site.point().toList());
    if (!Subject.isEquation(work)) {
      List<Interval> domain = Wire.intervals(work.getRegion());
      work.getFound()
          .setWorstParameters(List.of(domain.get(0).at(site.u()), domain.get(1).at(site.v())));
    }
  }

  static Classification answer(NumericalWork work, Verdict verdict) {
    Classification answer = new Classification();
    answer.setVerdict(verdict);
    double distance =
        new BigDecimal(work.getDistance() * Scale.MARGIN)
            .round(new MathContext(3, RoundingMode.UP))
            .doubleValue();
    if (verdict == Verdict.APPROXIMATELY_RULED) {
      answer.setKind(Kind.valueOf(work.getKind()));
      answer.setReal(true);
      distance = Math.min(distance, work.getFound().getTolerance());
    }
    answer.setDistance(distance);
    answer.setApproximation(work.getFound());
    answer.setWarnings(work.getWarnings().isEmpty() ? null : work.getWarnings());
    return answer;
  }

  static String text(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number)
            .round(new MathContext(4))
            .stripTrailingZeros()
            .toString()
            .replaceFirst("E\\+?", "e")
        : Double.toString(number);
  }

  static String text(List<List<Double>> pairs) {
    return pairs.stream()
        .map(pair -> "[" + text(pair.get(0)) + ", " + text(pair.get(1)) + "]")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  static String point(List<Double> coordinates) {
    return coordinates.stream().map(Answers::text).collect(Collectors.joining(", ", "(", ")"));
  }
}
