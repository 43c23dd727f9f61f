package org.regulus.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.notation.Spelling;
import org.regulus.internal.surface.Apex;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.Probe;
import org.regulus.internal.surface.Ruling;
import org.regulus.schema.Classification;
import org.regulus.schema.Kind;
import org.regulus.schema.Verdict;
import org.regulus.schema.Witness;

/** Writes out what the stages found. All the text of one piece uses one {@link Spelling}. */
final class Answer {
  static final List<String> SPACE = List.of("x", "y", "z");
  static final List<String> PARAMETERS = List.of("s", "t");

  private Answer() {}

  static Classification of(Reparametrization found, Requests requests) {
    Subject subject = found.piece().subject();
    Spelling spelling =
        Spelling.of(
            Stream.of(
                    found.ruling().map(Ruling::lines), Representations.otherLines(found, requests))
                .flatMap(Optional::stream)
                .map(PluckerCurve::field)
                .reduce(subject.ownField(), NumberField::join));
    return found
        .piece()
        .knowing(
            known -> {
              known.setField(spelling.field().orElse(null));
              known.setFieldRoot(spelling.root().orElse(null));
              subject.factor().ifPresent(f -> known.setEquation(spelling.polynomial(f, SPACE)));
              found
                  .ruling()
                  .ifPresent(
                      ruling ->
                          known.setParametrization(
                              ruling.form().coordinates().stream()
                                  .map(coordinate -> spelling.fraction(coordinate, PARAMETERS))
                                  .toList()));
              if (known.getKind() == Kind.CONE || known.getKind() == Kind.CYLINDER) {
                writeApex(known, apex(found), spelling);
              }
              if (!requests.isEmpty()) {
                new Representations(found, requests, spelling, known).write();
              }
            })
        .known();
  }

  static Classification reducible(List<Classification> components) {
    Classification whole = new Classification();
    whole.setVerdict(Verdict.REDUCIBLE);
    whole.setComponents(components);
    if (components.stream().allMatch(part -> part.getDegree() != null)) {
      whole.setDegree(
          components.stream().mapToInt(part -> part.getDegree() * part.getConjugates()).sum());
    }
    return whole;
  }

  static Classification refusal(Verdict verdict, String message) {
    Classification refusal = new Classification();
    refusal.setVerdict(verdict);
    refusal.setMessage(message);
    return refusal;
  }

  static Witness witness(Probe probe, NumberField field) {
    Witness witness = new Witness();
    witness.setPrime(Long.toString(probe.reduction().zp().p));
    witness.setPoint(decimals(probe.point()));
    witness.setParameters(probe.parameters().length == 0 ? null : decimals(probe.parameters()));
    if (!field.isRationals()) {
      Spelling spelling = Spelling.of(field);
      Map<String, String> constants = new TreeMap<>();
      for (NumberField level : field.levels()) {
        Algebraic constant = level.generator();
        constants.put(spelling.number(constant), Long.toString(probe.reduction().of(constant)));
      }
      witness.setConstants(constants);
    }
    return witness;
  }

  private static List<Algebraic> apex(Reparametrization found) {
    return found
        .ruling()
        .flatMap(ruling -> ruling.lines().apex())
        .orElseGet(() -> Apex.of(found.piece().subject().equation().orElseThrow()).get(0));
  }

  /** Takes a point whose last entry other than zero is 1. */
  private static void writeApex(Classification known, List<Algebraic> apex, Spelling spelling) {
    List<Algebraic> point = apex.subList(0, 3);
    if (apex.get(PluckerCurve.W).isOne()) {
      known.setVertex(point.stream().map(spelling::number).toList());
    } else {
      known.setDirection(Vectors.primitive(point).stream().map(spelling::number).toList());
    }
  }

  private static List<String> decimals(long[] residues) {
    List<String> decimals = new ArrayList<>();
    for (long residue : residues) {
      decimals.add(Long.toString(residue));
    }
    return decimals;
  }
}
