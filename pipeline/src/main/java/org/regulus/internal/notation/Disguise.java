package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Circuit;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Parities.Term;
import org.regulus.internal.notation.Source.Place;
import org.regulus.internal.notation.Transcendentals.Stand;

/**
 * Makes a parametrization with waves rational. That is possible when the fundamental angles and the
 * variables that occur bare are independent coordinates: each angle then gives way to a new
 * variable, and the image keeps its closure.
 */
final class Disguise {
  /** A wave in use, whose angle is its phase plus a multiple of each variable's fundamental. */
  @SuppressWarnings("ArrayRecordComponent") // Uses are never compared.
  private record Use(Wave wave, Stand stand, int[] multiples, Angle phase) {}

  /** A fundamental angle, and the waves among which it was found. */
  private record Fundamental(Harmonics harmonics, int position, List<Wave> family) {
    Angle angle() {
      return harmonics.fundamentals().get(position);
    }
  }

  private final Circuit circuit;
  private final Map<Wave, Stand> waves;
  private final List<String> names;
  private final List<String> variables;
  private final Tower tower;
  private final BitSet occurring = new BitSet();

  /** For each variable that gives way, its fundamental. */
  private final Map<Integer, Fundamental> replaced = new TreeMap<>();

  private final List<Use> uses = new ArrayList<>();

  Disguise(Circuit circuit, Map<Wave, Stand> waves, List<String> names, Tower tower) {
    this.circuit = circuit;
    this.waves = waves;
    this.names = names;
    this.variables = new ArrayList<>(names);
    this.tower = tower;
    for (int node = 0; node < circuit.size(); node++) {
      if (circuit.operation(node) == Circuit.Operation.VARIABLE) {
        occurring.set(circuit.left(node));
      }
    }
  }

  /** False if every wave had a factor of zero. */
  boolean isNeeded() {
    return occurring.length() > names.size();
  }

  /** The variables' names, with the new ones after {@link #remove}. */
  List<String> variables() {
    return List.copyOf(variables);
  }

  /** The rational circuit. */
  Circuit remove(Remarks remarks) {
    analyse();
    int circular = 0;
    int candidates = 0;
    for (int variable : replaced.keySet()) {
      circular |= isCircular(variable) ? 1 << variable : 0;
      candidates |= onlyUse(variable).isEmpty() ? 1 << variable : 0;
    }
    // With nothing doubled there are no roots, so the last attempt succeeds.
    for (int doubled = candidates; ; doubled = (doubled - 1) & candidates) {
      Substitution substitution = new Substitution(names.size(), circular, doubled);
      List<Term> results = circuit.evaluate(substitution.ring(), arguments(substitution));
      if (substitution.ring().areRational(results)) {
        remarks.warn(rename(doubled));
        return substitution.wiring().build(results.stream().map(Term::value).toList());
      }
    }
  }

  private void analyse() {
    Map<Algebraic, List<Wave>> families = new LinkedHashMap<>();
    waves.forEach(
        (wave, stand) -> {
          if (occurring.get(stand.variable())) {
            requireNotBare(wave, stand.place());
            families.computeIfAbsent(wave.base(), base -> new ArrayList<>()).add(wave);
          }
        });
    List<Fundamental> fundamentals = new ArrayList<>();
    for (List<Wave> family : families.values()) {
      Place place = stand(family.get(0)).place();
      Harmonics harmonics =
          new Harmonics(family.stream().map(Wave::angle).toList(), tower.field(), place);
      for (int j = 0; j < harmonics.fundamentals().size(); j++) {
        fundamentals.add(new Fundamental(harmonics, j, family));
      }
      if (!areIndependent(fundamentals)) {
        throw place.unsupported(
            "no substitution makes "
                + Source.quote(family.get(0).label())
                + " rational together with the other functions of its variables; use --tolerance"
                + " to decide numerically");
      }
    }
    assign(fundamentals);
    for (Fundamental first : fundamentals) {
      for (int i = 0; first.position == 0 && i < first.family.size(); i++) {
        int[] multiples = new int[names.size()];
        for (Map.Entry<Integer, Fundamental> entry : replaced.entrySet()) {
          if (entry.getValue().harmonics.equals(first.harmonics)) {
            multiples[entry.getKey()] = first.harmonics.multiple(i, entry.getValue().position);
          }
        }
        Wave wave = first.family.get(i);
        uses.add(new Use(wave, stand(wave), multiples, first.harmonics.phase(i)));
      }
    }
  }

  private Stand stand(Wave wave) {
    return Objects.requireNonNull(waves.get(wave));
  }

  private void requireNotBare(Wave wave, Place place) {
    for (int variable = 0; variable < names.size(); variable++) {
      if (occurring.get(variable) && !wave.angle().slope(variable).isZero()) {
        throw place.unsupported(
            Source.quote(names.get(variable))
                + " occurs both inside "
                + Source.quote(wave.label())
                + " and outside it, so no substitution makes the formulas rational; use --tolerance"
                + " to decide numerically");
      }
    }
  }

  private boolean areIndependent(List<Fundamental> fundamentals) {
    if (fundamentals.size() != 2 || names.size() != 2) {
      return fundamentals.size() == 1;
    }
    Angle a = fundamentals.get(0).angle();
    Angle b = fundamentals.get(1).angle();
    Optional<Angle> diagonal = a.slope(0).times(b.slope(1));
    Optional<Angle> across = a.slope(1).times(b.slope(0));
    return diagonal.isPresent() && across.isPresent() && !diagonal.equals(across);
  }

  /** Gives each fundamental the place of a variable that it contains. */
  private void assign(List<Fundamental> fundamentals) {
    boolean swap = false;
    for (int j = 0; j < fundamentals.size(); j++) {
      swap |= fundamentals.get(j).angle().slope(j).isZero();
    }
    for (int j = 0; j < fundamentals.size(); j++) {
      replaced.put(swap ? 1 - j : j, fundamentals.get(j));
    }
  }

  private boolean isCircular(int variable) {
    return uses.stream()
        .anyMatch(u -> u.multiples[variable] != 0 && u.wave.function().isCircular());
  }

  /** The wave that can itself be the new variable, because no other shares its angle. */
  private Optional<Use> onlyUse(int variable) {
    List<Use> sharing = uses.stream().filter(use -> use.multiples[variable] != 0).limit(2).toList();
    return Optional.of(sharing.get(0))
        .filter(
            use -> sharing.size() == 1 && (names.size() == 1 || use.multiples[1 - variable] == 0));
  }

  private List<Term> arguments(Substitution substitution) {
    Term unused = substitution.variable(0);
    List<Term> arguments = new ArrayList<>(Collections.nCopies(occurring.length(), unused));
    for (Use use : uses) {
      arguments.set(use.stand.variable(), rational(use, substitution));
    }
    for (int variable = 0; variable < names.size(); variable++) {
      Term term = substitution.variable(variable);
      arguments.set(variable, term);
      if (replaced.containsKey(variable)) {
        onlyUse(variable).ifPresent(use -> arguments.set(use.stand.variable(), term));
      }
    }
    return arguments;
  }

  private Term rational(Use use, Substitution substitution) {
    Elementary function = use.wave.function();
    Place place = use.stand.place();
    Rational phase =
        use.phase
            .multipleOf(Angle.Unit.PI)
            .filter(multiple -> multiple.isZero() || function.isCircular())
            .orElseThrow(
                () ->
                    Transcendentals.notAlgebraic(
                        "the shift in " + Source.quote(use.wave.label()), place));
    return function.isCircular()
        ? substitution.circular(
            function, use.multiples, tower.cosine(phase, place), tower.sine(phase, place))
        : substitution.exponential(function, use.multiples);
  }

  /** Names the new variables, and says what they are. */
  private String rename(int doubled) {
    List<String> definitions = new ArrayList<>();
    replaced.forEach(
        (variable, fundamental) -> {
          String name = names.get(variable).toUpperCase(Locale.ROOT);
          while (names.contains(name) || variables.contains(name)) {
            name += "1";
          }
          variables.set(variable, name);
          boolean circular = isCircular(variable);
          Rational factor = Rational.of(1 + (doubled >> variable & 1), circular ? 2 : 1);
          Wave usual =
              new Wave(
                  circular ? Elementary.TAN : Elementary.EXP,
                  fundamental.family.get(0).base(),
                  fundamental.angle().scale(factor));
          Wave wave = onlyUse(variable).map(Use::wave).orElse(usual);
          definitions.add(name + " = " + wave.label() + "(" + wave.angle().spell(names) + ")");
        });
    return "the formulas were made rational by substituting " + String.join(" and ", definitions);
  }
}
