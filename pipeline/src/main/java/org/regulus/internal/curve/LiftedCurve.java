package org.regulus.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.curve.conic.ConicParametrization;

/**
 * Exact forms proposed for a rational curve that is known only by its images.
 *
 * @param forms over the curve's field if it has a point there, else over a quadratic extension
 * @param realPoints whether the curve, if it is real, has real points
 * @param doubtful whether a square root was adjoined without proof that it is needed
 */
public record LiftedCurve(List<Univariate> forms, boolean realPoints, boolean doubtful) {
  /** Up to this degree a conic is quick to solve, and gives shorter forms than a marked point. */
  private static final int SMALL_FIELD = 4;

  /** Lifts a curve of degree 3 or more, by the cheapest way to fix its parameter that applies. */
  public static LiftedCurve of(Images<CurveImage> images, Draws draws) {
    CurveImage sample = images.first();
    Optional<Covariants> transvectants = Covariants.transvectants(sample);
    boolean preferConic = transvectants.isPresent() && images.field().degree() <= SMALL_FIELD;
    Optional<MarkedPoint> marked = preferConic ? Optional.empty() : MarkedPoint.find(sample);
    if (marked.isPresent() && (transvectants.isEmpty() || marked.get().multiplicity() > 1)) {
      return through(marked.get(), images);
    }
    Covariants covariants = transvectants.orElseGet(() -> Covariants.traces(sample, draws));
    ConicFrame frame = new ConicFrame(images, covariants, draws);
    ConicParametrization conic = frame.solve();
    if (conic.doubtful()) {
      Optional<MarkedPoint> known = preferConic ? MarkedPoint.find(sample) : marked;
      if (known.isPresent()) {
        conic = frame.solveThrough(known.get()::root);
      } else if (sample.degree() % 2 == 1) {
        int[] weights = new int[sample.forms().length];
        Arrays.setAll(weights, i -> draws.small(3));
        conic = frame.solveThrough(curve -> covariants.oddRoot(curve, weights));
      }
    }
    return new LiftedCurve(frame.forms(conic), conic.real(), conic.doubtful());
  }

  private static LiftedCurve through(MarkedPoint point, Images<CurveImage> images) {
    int degree = images.first().degree();
    return new LiftedCurve(
        Forms.split(images.lift(curve -> point.normalForm(curve).normalized()), degree),
        true,
        false);
  }
}
