package org.regulus.internal.stage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.stage.numerical.NumericalStages;
import org.regulus.internal.stage.numerical.Step;
import org.regulus.schema.Classification;
import org.regulus.schema.Fault;
import org.regulus.schema.Job;
import org.regulus.schema.NumericalWork;
import org.regulus.schema.PieceState;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;
import org.regulus.schema.Work;

/**
 * The four stages. Each is a function from one message to one message, and safe on any thread. A
 * bad row is a result, never an exception; errors of the JVM pass through. A stage notices the
 * row's time limit only between steps, so a caller that must hold it runs them in a process it can
 * kill.
 */
public final class Stages {
  private static final String ROUNDED =
      "the long decimals were taken as exact; if they are rounded, use --tolerance";

  private interface ExactStage {
    Piece apply(Route route, Piece piece, Draws draws);
  }

  private Stages() {}

  /** Runs a job through as many stages as it needs. */
  public static Result all(Job job) {
    Outcome outcome = screen(job);
    for (Function<Work, Outcome> stage :
        List.<Function<Work, Outcome>>of(
            Stages::section, Stages::characterize, Stages::reparametrize)) {
      outcome = outcome instanceof Outcome.Next next ? stage.apply(next.work()) : outcome;
    }
    return ((Outcome.Finished) outcome).result();
  }

  /** Reads the row, splits it into pieces, and runs the plane, cylinder, cone and line tests. */
  public static Outcome screen(Job job) {
    Work work =
        new Work(
            job.getRun(),
            job.getSequence(),
            job.getId(),
            job.getOptions(),
            0L,
            List.of(),
            List.of(),
            new ArrayList<>(Objects.requireNonNullElse(job.getRow().getWarnings(), List.of())),
            null);
    Fault fault = job.getRow().getFault();
    if (fault != null) {
      return finished(work, Answer.refusal(fault.getVerdict(), fault.getMessage()));
    }
    return guarded(
        work,
        job.getOrigin(),
        () ->
            NumericalStages.applies(job)
                ? numerical(work, NumericalStages.screen(job))
                : screenExactly(work, Input.of(job.getRow())));
  }

  /** Extracts a curve that meets each line once. */
  public static Outcome section(Work work) {
    return advance(work, 1, NumericalStages::section, Route::section);
  }

  /** Finds the curve's genus and, at genus 0, the line through each of its points. */
  public static Outcome characterize(Work work) {
    return advance(work, 2, NumericalStages::characterize, Route::characterize);
  }

  /** Makes the parametrization proper, reduced and small, and proves it. Always finishes. */
  public static Outcome reparametrize(Work work) {
    return guarded(
        work,
        null,
        () ->
            work.getNumerical() != null
                ? numerical(work, NumericalStages.reparametrize(work.getNumerical()))
                : finish(work, work.getPieces().stream().map(PieceMessages::read).toList()));
  }

  private static Outcome screenExactly(Work work, Input input) {
    work.setSeed(input.seed());
    work.setVariables(input.reading().variables());
    work.getWarnings().addAll(input.reading().warnings());
    List<Piece> pieces = Screening.of(input, draws(work, 0));
    if (input.reading().longDecimals()
        && pieces.stream().anyMatch(piece -> piece.known().getVerdict() == Verdict.NOT_RULED)) {
      work.getWarnings().add(ROUNDED);
    }
    return isSettled(work, pieces)
        ? finish(work, pieces)
        : next(work, pieces.stream().map(PieceMessages::write).toList(), null);
  }

  private static Outcome advance(
      Work work, int stage, Function<NumericalWork, Step> numerical, ExactStage exact) {
    return guarded(
        work,
        null,
        () -> {
          if (work.getNumerical() != null) {
            return numerical(work, numerical.apply(work.getNumerical()));
          }
          Draws draws = draws(work, stage);
          Route route = Route.of(work.getOptions());
          List<Piece> pieces = new ArrayList<>();
          List<PieceState> states = new ArrayList<>();
          for (PieceState state : work.getPieces()) {
            Piece piece = PieceMessages.read(state);
            try {
              piece = route.needs(piece) ? exact.apply(route, piece, draws) : piece;
            } catch (RuntimeException failure) {
              piece = piece.undecided(Failures.reason(failure, work.getOptions()));
            }
            pieces.add(piece);
            states.add(PieceMessages.write(piece, state));
          }
          return isSettled(work, pieces) ? finish(work, pieces) : next(work, states, null);
        });
  }

  /** Whether no more than planes are left to parametrize, and no method waits to be run. */
  private static boolean isSettled(Work work, List<Piece> pieces) {
    return work.getOptions().getRepresentations().isEmpty()
        && work.getOptions().getMethod() == null
        && pieces.stream().allMatch(p -> !p.isOpen() || p.subject().hasEquationOfDegree(1));
  }

  private static Outcome finish(Work work, List<Piece> pieces) {
    Draws draws = draws(work, 3);
    Route route = Route.of(work.getOptions());
    Requests requests = new Requests(work);
    List<Reparametrization> proved = new ArrayList<>();
    for (Piece piece : pieces) {
      Reparametrization found;
      try {
        found = Reparametrization.of(piece, route, draws);
      } catch (RuntimeException failure) {
        found =
            Reparametrization.of(
                piece.undecided(Failures.reason(failure, work.getOptions())), route, draws);
      }
      proved.add(found);
    }
    List<Classification> answers = proved.stream().map(p -> Answer.of(p, requests)).toList();
    boolean reducible = pieces.get(0).subject().factor().isPresent();
    Classification answer = reducible ? Answer.reducible(answers) : answers.get(0);
    Piece.warn(answer, requests.warnings());
    return finished(work, answer);
  }

  private static Outcome numerical(Work work, Step step) {
    if (step instanceof Step.Done done) {
      Piece.warn(done.classification(), Route.of(work.getOptions()).numericalWarnings());
    }
    return step instanceof Step.Next next
        ? next(work, List.of(), next.work())
        : finished(work, ((Step.Done) step).classification());
  }

  private static Outcome guarded(Work work, @Nullable String origin, Supplier<Outcome> stage) {
    try {
      return stage.get();
    } catch (RuntimeException failure) {
      return finished(work, Failures.of(failure, work.getOptions(), origin));
    }
  }

  private static Outcome next(
      Work work, List<PieceState> pieces, @Nullable NumericalWork numerical) {
    return new Outcome.Next(
        new Work(
            work.getRun(),
            work.getSequence(),
            work.getId(),
            work.getOptions(),
            work.getSeed(),
            work.getVariables(),
            pieces,
            work.getWarnings(),
            numerical));
  }

  private static Outcome finished(Work work, Classification answer) {
    Piece.warn(answer, work.getWarnings());
    return new Outcome.Finished(
        new Result(work.getRun(), work.getSequence(), work.getId(), answer));
  }

  private static Draws draws(Work work, int stage) {
    return new Draws(
        Draws.hash(work.getSeed(), stage),
        Deadline.after(Duration.ofMillis(work.getOptions().getTimeoutMillis())));
  }
}
