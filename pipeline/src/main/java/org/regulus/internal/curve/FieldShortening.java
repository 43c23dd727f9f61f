package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.algebra.lattice.Matrices;

/**
 * Changes of parameter over a number field that may shorten binary forms.
 *
 * <p>The two partial derivatives of the forms span a plane, on which a change of parameter acts as
 * a change of basis. So a short basis of that plane undoes most of a bad parameter, at every prime
 * and every embedding at once, and nothing is factored.
 */
final class FieldShortening {
  private FieldShortening() {}

  /** Takes forms of degree 3 or more that span three dimensions or more. */
  static List<Mobius> steps(List<Univariate> forms, NumberField field) {
    // At a prime that divides the degree, Euler's identity ties the two derivatives together.
    // Wronskians have another degree.
    List<Univariate> wronskians = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      for (Univariate other : forms.subList(0, i)) {
        wronskians.add(
            forms
                .get(i)
                .multiply(other.derivative())
                .subtract(other.multiply(forms.get(i).derivative())));
      }
    }
    List<Mobius> steps = new ArrayList<>(steps(forms, Forms.degree(forms), field));
    steps.addAll(steps(wronskians, 2 * Forms.degree(forms) - 2, field));
    return steps;
  }

  /** The best change that only scales s, which keeps forms sparse, and that to a short basis. */
  private static List<Mobius> steps(List<Univariate> forms, int degree, NumberField field) {
    List<Algebraic> inS = new ArrayList<>();
    List<Algebraic> inT = new ArrayList<>();
    for (Univariate form : forms) {
      for (int k = 0; k < degree; k++) {
        inS.add(form.get(k + 1).multiply(Rational.of(k + 1)));
        inT.add(form.get(k).multiply(Rational.of(degree - k)));
      }
    }
    List<List<Algebraic>> basis = Lattices.shortBasis(List.of(inS, inT), field);
    List<List<Algebraic>> weights =
        Kernel.of(Matrices.transpose(List.of(inS, inT, basis.get(0), basis.get(1))));
    Algebraic scale = Lattices.shortMultiple(inS, field).divide(Lattices.shortMultiple(inT, field));
    return List.of(
        Mobius.affine(scale, Rational.ZERO),
        new Mobius(
            weights.get(0).get(0),
            weights.get(1).get(0),
            weights.get(0).get(1),
            weights.get(1).get(1)));
  }
}
