package org.regulus.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.regulus.schema.Classification;
import org.regulus.schema.Verdict;

/**
 * A surface on its way through the stages.
 *
 * @param known the fields of its result that are settled; no one changes it
 */
record Piece(Subject subject, Classification known, Progress progress) {
  static Piece of(Subject subject) {
    Classification nothing = new Classification();
    nothing.setVerdict(Verdict.UNDECIDED);
    return new Piece(subject, nothing, new Progress.None());
  }

  /** Whether its lines are still sought. */
  boolean isOpen() {
    return known.getVerdict() == Verdict.UNDECIDED && known.getMessage() == null;
  }

  Piece with(Progress next) {
    return new Piece(subject, known, next);
  }

  /** The piece with more fields settled. */
  Piece knowing(Consumer<Classification> findings) {
    Classification copy = new Classification();
    for (int i = copy.getSchema().getFields().size() - 1; i >= 0; i--) {
      copy.put(i, known.get(i));
    }
    findings.accept(copy);
    return new Piece(subject, copy, progress);
  }

  Piece warned(String warning) {
    return knowing(known -> warn(known, List.of(warning)));
  }

  /** Gives up, keeping only what says which component it is. */
  Piece undecided(String message) {
    return of(subject)
        .knowing(
            rest -> {
              rest.setMessage(message);
              rest.setMultiplicity(known.getMultiplicity());
              rest.setConjugates(known.getConjugates());
            });
  }

  /** Adds those warnings that a result does not have yet. */
  static void warn(Classification result, List<String> warnings) {
    if (!warnings.isEmpty()) {
      List<String> all =
          new ArrayList<>(result.getWarnings() == null ? List.of() : result.getWarnings());
      warnings.stream().filter(warning -> !all.contains(warning)).forEach(all::add);
      result.setWarnings(all);
    }
  }
}
