package org.regulus.api;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.forms.TooLarge;
import org.regulus.internal.notation.NotationException;
import org.regulus.internal.stage.Request;
import org.regulus.internal.stage.Stages;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Tolerance;

/**
 * Classifies surfaces in the calling thread, with settings that each {@code with} method returns
 * changed in a copy.
 *
 * <pre>{@code
 * Analysis found = new Regulus().classify(Surface.equation("x^2 + y^2 - z^2 = 1"));
 * System.out.println(found.verdict() + " " + found.parametrization().orElseThrow());
 * }</pre>
 */
public final class Regulus {
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final Set<Representation> representations;
  private final Duration timeLimit;
  private final OptionalDouble tolerance;

  /** Exact, with no further representations and a minute for each call. */
  public Regulus() {
    this(Set.of(), Duration.ofMinutes(1), OptionalDouble.empty());
  }

  private Regulus(
      Set<Representation> representations, Duration timeLimit, OptionalDouble tolerance) {
    this.representations = representations;
    this.timeLimit = timeLimit;
    this.tolerance = tolerance;
  }

  /** Also computes these; {@code Representation.values()} asks for all. */
  public Regulus with(Representation... more) {
    Set<Representation> all = new HashSet<>(representations);
    all.addAll(List.of(more));
    return new Regulus(all, timeLimit, tolerance);
  }

  /**
   * Gives up after this time. The limit is cooperative: it is noticed between steps, so a call can
   * overrun it.
   *
   * @throws IllegalArgumentException if it is below a millisecond
   */
  public Regulus withTimeLimit(Duration limit) {
    if (limit.compareTo(Duration.ofMillis(1)) < 0) {
      throw new IllegalArgumentException("the time limit must be 1 ms or more, not " + limit);
    }
    return new Regulus(representations, Collections.min(List.of(limit, LONGEST)), tolerance);
  }

  /**
   * Decides numerically, to this share of the surface's size.
   *
   * @throws IllegalArgumentException unless it lies between 0 and 1
   */
  public Regulus withTolerance(double share) {
    if (!(share > 0 && share < 1)) {
      throw new IllegalArgumentException("the tolerance must lie between 0 and 1, not " + share);
    }
    return new Regulus(representations, timeLimit, OptionalDouble.of(share));
  }

  /** Bad input and a passed time limit are verdicts, not exceptions. */
  public Analysis classify(Surface surface) {
    Job job = new Job("api", 0L, "surface", null, surface.row(), options());
    return new Analysis(Stages.all(job).getClassification());
  }

  /**
   * The mu-basis of the plane curve (x, y), given as rational functions of one variable.
   *
   * @throws IllegalArgumentException if the text is no such curve
   * @throws LimitException at the time limit
   */
  public CurveMuBasis muBasisOfCurve(String x, String y) {
    return exactly(List.of(x, y), draws -> CurveMuBasis.of(x, y, draws));
  }

  /**
   * Decides whether a parametrization of a hypersurface is proper, and if so inverts it.
   *
   * @param parameters the names of one, two or three variables
   * @param coordinates rational functions of them, one more in number
   * @throws IllegalArgumentException if the text is no such parametrization
   * @throws LimitException at the time limit, or if the inverse is too large
   */
  public Inverse invert(List<String> parameters, List<String> coordinates) {
    return exactly(
        coordinates, draws -> Inverse.of(List.copyOf(parameters), List.copyOf(coordinates), draws));
  }

  private Options options() {
    Options options = new Options();
    options.setRepresentations(
        representations.stream()
            .sorted()
            .map(each -> Request.valueOf(each.name()).label())
            .toList());
    options.setTimeoutMillis(timeLimit.toMillis());
    tolerance.ifPresent(share -> options.setTolerance(new Tolerance(share, false)));

    return options;
  }

  private <T> T exactly(List<String> texts, Function<Draws, T> computation) {
    try {
      return computation.apply(
          new Draws(Draws.hash(0, String.join(",", texts)), Deadline.after(timeLimit)));
    } catch (NotationException | ArithmeticException unusable) {
      throw new IllegalArgumentException(unusable.getMessage(), unusable);
    } catch (Deadline.Passed late) {
      throw new LimitException(
          "out of time after " + timeLimit.toMillis() + " ms; raise the limit");
    } catch (TooLarge large) {
      throw new LimitException("the answer is too large: " + large.getMessage());
    }
  }
}
