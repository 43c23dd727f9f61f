package org.regulus.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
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
  /** Up to this degree a conic is quick to solve. */
  private static final int SMALL_FIELD = 4;

  /** Lifts a curve of degree 3 or more, by the cheapest way to fix its parameter that applies. */
  public static LiftedCurve of(Images<CurveImage> images, Draws draws) {
    CurveImage sample = images.first();
    NumberField field = images.field();
    Optional<ConicFrame> frame =
        field.degree() > SMALL_FIELD
            ? Optional.empty()
            : Covariants.transvectants(sample).map(found -> new ConicFrame(images, found, draws));
    boolean isShort = frame.isPresent() && !frame.get().isLong();
    if (field.isRationals() && isShort) {
      return by(frame.get(), sample, draws);
    }
    Optional<LiftedCurve> marked = MarkedPoint.find(sample).map(point -> through(point, images));
    if (marked.isEmpty()) {
      return by(
          frame.orElseGet(() -> new ConicFrame(images, Covariants.of(sample, draws), draws)),
          sample,
          draws);
    }
    if (!isShort) {
      return marked.get();
    }
    // Over a number field later shortening is only local, and either start can be the better.
    LiftedCurve other = by(frame.get(), sample, draws);
    return other.length() < marked.get().length() ? other : marked.get();
  }

  private static LiftedCurve by(ConicFrame frame, CurveImage sample, Draws draws) {
    Supplier<Optional<ConicParametrization>> throughPoint =
        () -> rationalPoint(sample, frame.covariants(), draws).map(frame::solveThrough);
    ConicParametrization conic =
        frame.isLong() ? throughPoint.get().orElseGet(frame::solve) : frame.solve();
    if (conic.doubtful()) {
      conic = throughPoint.get().orElse(conic);
    }
    return new LiftedCurve(frame.forms(conic), conic.real(), conic.doubtful());
  }

  private int length() {
    return Forms.length(Forms.shortest(forms));
  }

  /** A point that is found without factoring: a marked one, or the one that odd degree gives. */
  private static Optional<ToLongFunction<CurveImage>> rationalPoint(
      CurveImage sample, Covariants covariants, Draws draws) {
    Optional<MarkedPoint> marked = MarkedPoint.find(sample);
    if (marked.isPresent()) {
      return Optional.of(marked.get()::root);
    }
    if (sample.degree() % 2 == 0) {
      return Optional.empty();
    }
    int[] weights = new int[sample.forms().length];
    Arrays.setAll(weights, i -> draws.small(3));
    return Optional.of(curve -> covariants.oddRoot(curve, weights));
  }

  private static LiftedCurve through(MarkedPoint point, Images<CurveImage> images) {
    int degree = images.first().degree();
    return new LiftedCurve(
        Forms.split(images.lift(curve -> point.normalForm(curve).normalized()), degree),
        true,
        false);
  }
}
