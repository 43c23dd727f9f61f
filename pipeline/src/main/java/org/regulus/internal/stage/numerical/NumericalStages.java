package org.regulus.internal.stage.numerical;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.approximate.Density;
import org.regulus.internal.approximate.EvidentRails;
import org.regulus.internal.approximate.Finding;
import org.regulus.internal.approximate.ImplicitSurface;
import org.regulus.internal.approximate.Kinds;
import org.regulus.internal.approximate.Probe;
import org.regulus.internal.approximate.Program;
import org.regulus.internal.approximate.RationalFit;
import org.regulus.internal.approximate.Site;
import org.regulus.internal.approximate.Surface;
import org.regulus.internal.approximate.Sweep;
import org.regulus.internal.approximate.Vec;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Kind;
import org.regulus.schema.NumericalWork;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;

/**
 * The four stages for a row that is decided within a tolerance. Errors of notation and {@link
 * Deadline.Passed} are left to the caller.
 */
public final class NumericalStages {
  private NumericalStages() {}

  /** Whether the row is decided numerically. Rows given by their lines are always exact. */
  public static boolean applies(Job job) {
    Row row = job.getRow();
    boolean lines =
        row.getPlucker() != null || row.getMuBasis() != null || row.getMinimal() != null;
    return row.getPatch() != null || (job.getOptions().getTolerance() != null && !lines);
  }

  /** Reads the row, measures it, and tries a few points for lines. */
  public static Step screen(Job job) {
    Deadline deadline = deadline(job.getOptions().getTimeoutMillis());
    return answering(
        () -> {
          NumericalWork work = new Intake(job, deadline).read();
          Surface surface = Subject.surface(work, deadline);
          if (EvidentRails.areLikely(surface)) {
            return new Step.Next(work);
          }
          return Probe.of(surface, surface.samples(Density.SURVEY), deadline)
              .map(crooked -> Answers.record(work, crooked))
              .orElse(new Step.Next(work));
        });
  }

  /** Follows curves across the lines, and so finds the ruled surface. */
  public static Step section(NumericalWork screened) {
    return stage(
        screened,
        (work, surface, deadline) -> {
          List<Site> samples = samples(work, surface, Density.BUILD);
          Optional<Finding> evident = EvidentRails.of(surface).map(ruled -> ruled);
          return Answers.record(
              work,
              evident.orElseGet(() -> new Sweep(surface, List.of(), 0, deadline).cover(samples)));
        });
  }

  /** Measures the distance to the ruled surface at other, denser points, and finds its kind. */
  public static Step characterize(NumericalWork sectioned) {
    return stage(
        sectioned,
        (work, surface, deadline) -> {
          List<Site> samples = samples(work, surface, Density.MEASURE);
          Finding finding =
              new Sweep(surface, Subject.sheets(work), work.getDistance(), deadline)
                  .measure(samples);
          if (finding instanceof Finding.Ruled ruled) {
            work.setKind(Kinds.of(surface, samples, ruled.sheets()).name());
          }
          return Answers.record(work, finding);
        });
  }

  /** Fits one rational parametrization to the lines of algebraic input. Always finishes. */
  public static Step reparametrize(NumericalWork characterized) {
    if (characterized.getPatch() != null
        || !new Program(Wire.formula(characterized)).isRational()) {
      return new Step.Done(Answers.answer(characterized, Verdict.APPROXIMATELY_RULED));
    }
    return stage(
        characterized,
        (work, surface, deadline) -> {
          RationalFit fit = new RationalFit(surface, deadline);
          double good = Math.max(2 * work.getDistance(), surface.scale().limit() / 10);
          Optional<RationalFit.Fitted> fitted =
              switch (Kind.valueOf(work.getKind())) {
                case PLANE -> fit.plane();
                case CYLINDER, CONE, TANGENT_DEVELOPABLE ->
                    fit.to(Subject.sheets(work), true, good);
                case DOUBLY_RULED, SKEW -> fit.to(Subject.sheets(work), false, good);
              };
          if (fitted.isEmpty()) {
            work.getWarnings()
                .add(
                    "no one rational parametrization was found within the tolerance; the rails give the surface piece by piece");
          }
          fitted
              .map(RationalFit.Fitted::farthest)
              .filter(farthest -> farthest.height() > work.getDistance())
              .ifPresent(farthest -> Answers.setWorst(work, farthest.site(), farthest.height()));
          Classification answer = Answers.answer(work, Verdict.APPROXIMATELY_RULED);
          fitted.ifPresent(found -> answer.setParametrization(found.form().expressions()));
          return new Step.Done(answer);
        });
  }

  /** The samples of a surface. What they leave out becomes a warning, or the row's answer. */
  private static List<Site> samples(NumericalWork work, Surface surface, Density density) {
    List<Site> samples = surface.samples(density);
    if (surface instanceof ImplicitSurface implicit) {
      Optional<Vec> repeated = implicit.specks().repeated();
      if (repeated.isPresent()) {
        throw new Refusal(
            Verdict.UNDECIDED,
            "two sheets coincide at "
                + Answers.point(repeated.get().toList())
                + ", where floating point cannot follow them; write a repeated factor as a power,"
                + " give a box that leaves that place out, or decide the row without a tolerance");
      }
      if (density == Density.MEASURE) {
        implicit
            .specks()
            .curve()
            .map(point -> Answers.point(point.toList()))
            .map(
                "zeros that form a curve or a point, not a surface, are left out, as at %s"
                    ::formatted)
            .ifPresent(work.getWarnings()::add);
      }
    }
    if (samples.isEmpty()) {
      throw Refusal.invalid(
          "only curves and points were found, no surface; check the row, or give another box or domain");
    }
    return samples;
  }

  private interface Stage {
    Step run(NumericalWork work, Surface surface, Deadline deadline);
  }

  private static Step stage(NumericalWork work, Stage stage) {
    Deadline deadline = deadline(work.getTimeoutMillis());
    return answering(
        () -> stage.run(Answers.copy(work), Subject.surface(work, deadline), deadline));
  }

  private static Deadline deadline(long millis) {
    return Deadline.after(Duration.ofMillis(millis));
  }

  private static Step answering(Supplier<Step> stage) {
    try {
      return stage.get();
    } catch (Refusal refusal) {
      Classification answer = new Classification();
      answer.setVerdict(refusal.verdict);
      answer.setMessage(refusal.getMessage());
      return new Step.Done(answer);
    }
  }
}
