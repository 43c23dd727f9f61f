package org.regulus.worker.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.regulus.schema.Classification;
import org.regulus.schema.Witness;
import org.regulus.worker.catalog.Summary;

/** A verdict and the numbers that go with it, in sentences. */
final class Sentences {
  private Sentences() {}

  static List<String> of(Classification surface) {
    List<String> sentences = new ArrayList<>(List.of(verdict(surface)));
    if (surface.getMessage() != null) {
      sentences.add(surface.getMessage());
    }
    List<String> facts = new ArrayList<>();
    if (surface.getKind() != null) {
      facts.add("Kind: " + Summary.words(surface.getKind()) + ".");
    }
    if (surface.getDegree() != null) {
      facts.add("Degree: " + surface.getDegree() + ".");
    }
    if (surface.getGenus() != null) {
      facts.add("Genus of the lines: " + surface.getGenus() + ".");
    }
    if (!facts.isEmpty()) {
      sentences.add(String.join(" ", facts));
    }
    if (surface.getIndex() != null) {
      sentences.add(
          surface.getIndex() == 1
              ? "The input is proper: one pair of parameters reaches a general point."
              : "The input is improper: it covers the surface " + surface.getIndex() + " times.");
    }
    if (surface.getMultiplicity() != null && surface.getMultiplicity() > 1) {
      sentences.add("The factor has multiplicity " + surface.getMultiplicity() + ".");
    }
    if (surface.getConjugates() != null && surface.getConjugates() > 1) {
      sentences.add(
          "The factor splits into "
              + surface.getConjugates()
              + " conjugate pieces; this describes one of them.");
    }
    if (surface.getWitness() != null) {
      sentences.add(witness(surface.getWitness()));
    }
    if (surface.getDistance() != null) {
      sentences.add(distance(surface));
    }
    return sentences;
  }

  private static String verdict(Classification surface) {
    String ruled =
        Boolean.FALSE.equals(surface.getReal()) ? "Ruled only by complex lines" : "Ruled";
    return switch (surface.getVerdict()) {
      case RATIONAL_RULED -> ruled + ", with a rational parametrization.";
      case IRRATIONAL_RULED -> ruled + ", but with no rational parametrization.";
      case NOT_RULED -> "Not ruled.";
      case REDUCIBLE -> "Reducible: it has more than one piece over the complex numbers.";
      case APPROXIMATELY_RULED -> "Ruled within the tolerance.";
      case INVALID -> "Invalid input.";
      case UNSUPPORTED -> "Unsupported input.";
      case UNDECIDED -> "Undecided.";
    };
  }

  private static String witness(Witness witness) {
    return "Modulo the prime "
        + witness.getPrime()
        + ", no line on it passes through the smooth point ("
        + String.join(", ", witness.getPoint())
        + ").";
  }

  private static String distance(Classification surface) {
    String tolerance =
        surface.getApproximation() == null
            ? ""
            : String.format(
                Locale.ROOT, "; the tolerance is %.3g", surface.getApproximation().getTolerance());
    return String.format(
        Locale.ROOT,
        "The nearest ruled surface found lies %.3g away%s.",
        surface.getDistance(),
        tolerance);
  }
}
