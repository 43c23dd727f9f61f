package org.regulus.internal.stage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.published.Finding;
import org.regulus.internal.published.Method;
import org.regulus.internal.published.QuadricFamily;
import org.regulus.internal.surface.RealLocus;
import org.regulus.schema.Kind;
import org.regulus.schema.Options;
import org.regulus.schema.Verdict;

/**
 * The middle stages as {@code --method} chooses them: the default route, or a published algorithm.
 * That runs whole in the characterize stage, also on a piece that the line test has rejected, and
 * its finding must agree with that test's.
 */
record Route(Optional<Method> method) {
  static Route of(Options options) {
    return new Route(Optional.ofNullable(options.getMethod()).map(Route::named));
  }

  private static Method named(String name) {
    return Method.named(name)
        .orElseThrow(
            () ->
                new NoSurface(
                    "the job names an unknown method; leave it out, or use one of "
                        + Arrays.stream(Method.values()).map(Method::label).toList()));
  }

  /** The warning, if one is due, for a row that is decided numerically. */
  List<String> numericalWarnings() {
    return method.map(m -> notApplied(m, "it needs exact input")).stream().toList();
  }

  /** Whether the middle stages have work to do on a piece. */
  boolean needs(Piece piece) {
    return piece.isOpen()
        || (method.isPresent() && piece.known().getVerdict() == Verdict.NOT_RULED);
  }

  Piece section(Piece piece, Draws draws) {
    if (method.isEmpty()) {
      return Sectioning.of(piece, draws);
    }
    return obstacle(method.get(), piece)
        .map(why -> piece.warned(notApplied(method.get(), why)))
        .map(warned -> warned.isOpen() ? Sectioning.of(warned, draws) : warned)
        .orElse(piece);
  }

  Piece characterize(Piece piece, Draws draws) {
    return published(piece, draws)
        .orElseGet(() -> piece.isOpen() ? Characterization.of(piece, draws) : piece);
  }

  /** A new proposal by the same route as the one that failed. */
  Piece afresh(Piece piece, Draws draws) {
    return published(piece, draws).orElseGet(() -> Characterization.afresh(piece, draws));
  }

  private Optional<Piece> published(Piece piece, Draws draws) {
    Subject subject = piece.subject();
    return method
        .filter(chosen -> obstacle(chosen, piece).isEmpty())
        .map(
            chosen -> {
              Function<NumberField, Piece> solve =
                  least -> {
                    NumberField field =
                        subject.map().map(map -> least.join(map.field())).orElse(least);
                    Finding finding = Unlucky.retry(() -> chosen.run(surface(piece), field, draws));
                    return compare(chosen, finding, piece, field, draws);
                  };
              return subject.equation().isPresent()
                  ? Characterization.overSmallestField(subject, solve)
                  : solve.apply(subject.ownField());
            });
  }

  private static Method.Surface surface(Piece piece) {
    return new Method.Surface(
        piece.subject().equation(), piece.subject().map(), piece.known().getDegree());
  }

  private static Optional<String> obstacle(Method method, Piece piece) {
    Subject subject = piece.subject();
    boolean imaginary = subject.map().filter(map -> !map.field().isReal()).isPresent();
    boolean realSurface =
        subject.equation().filter(f -> Embedding.isRealUpToScale(f.coefficients())).isPresent();
    return method
        .obstacle(surface(piece))
        .or(
            () ->
                Optional.of("it would leave a real surface with the map's imaginary numbers")
                    .filter(why -> imaginary && realSurface));
  }

  /** Takes a finding over, if the line test found the same. An open piece passed that test. */
  private static Piece compare(
      Method method, Finding finding, Piece piece, NumberField field, Draws draws) {
    Subject subject = piece.subject();

    if (finding instanceof Finding.Lines found) {
      return piece.isOpen()
          ? Characterization.proposed(
              piece,
              new Progress.Proposed(
                  found.lines(),
                  found.pencil(),
                  subject.equation().flatMap(f -> QuadricFamily.other(found.lines(), f))),
              isReal(subject, field, found, draws),
              found.doubtful())
          : disagreement(method, "finds a family of lines", piece);
    }
    int genus = ((Finding.NoRationalLines) finding).genus();
    if (!piece.isOpen()) {
      return piece;
    }
    if (genus > 0 && subject.map().isEmpty()) {
      return Characterization.irrational(piece, genus, draws);
    }
    return disagreement(
        method, genus > 0 ? "finds a section of genus " + genus : "finds no lines", piece);
  }

  private static boolean isReal(
      Subject subject, NumberField field, Finding.Lines found, Draws draws) {
    if (subject.map().isPresent()) {
      return found.real() && subject.map().get().isReal();
    }
    return field.isReal() || found.lines().kind() == Kind.DOUBLY_RULED
        ? found.real()
        : RealLocus.isSwept(subject.equation().orElseThrow(), draws);
  }

  private static Piece disagreement(Method method, String finding, Piece piece) {
    return piece.undecided(
        "--method %s %s, but the line test finds %s through a general point; please report the row"
            .formatted(method.label(), finding, piece.isOpen() ? "a line" : "no line"));
  }

  private static String notApplied(Method method, String why) {
    return "--method %s does not apply, so the default route answered: %s"
        .formatted(method.label(), why);
  }
}
