package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.field.Adjoined;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.algebra.field.Extensions;
import org.regulus.internal.algebra.field.PowerSums;
import org.regulus.internal.algebra.field.UnivariateGcd;
import org.regulus.internal.algebra.lattice.Matrices;

/**
 * Moves an equation into a tower that its coefficients alone determine, so that equal surfaces get
 * equal text. The equation is made monic, and each coefficient that is new is adjoined in turn, by
 * its minimal polynomial over Q.
 */
public final class OwnTower {
  /** Roots closer than this share of their size are not told apart by their decimals. */
  private static final double APART = 1e-9;

  private final NumberField old;
  private final Draws draws;
  private NumberField fresh = NumberField.RATIONALS;

  /** A basis over Q of the field so far, in the old tower and in the fresh one. */
  private final List<Algebraic> basis = new ArrayList<>(List.of(Rational.ONE));

  private final List<Algebraic> images = new ArrayList<>(List.of(Rational.ONE));

  private OwnTower(NumberField old, Draws draws) {
    this.old = old;
    this.draws = draws;
  }

  /** The normalized equation; empty if a coefficient lies too close to one of its conjugates. */
  public static Optional<Polynomial> of(Polynomial equation, Draws draws) {
    if (equation.field().isRationals()) {
      return Optional.of(equation.normalized());
    }
    OwnTower tower = new OwnTower(equation.field(), draws);
    List<Algebraic> moved = new ArrayList<>();
    for (Algebraic number : Vectors.scale(equation.coefficients(), equation.leading().inverse())) {
      draws.deadline().check();
      Optional<Algebraic> image = tower.image(number).or(() -> tower.adjoin(number));
      if (image.isEmpty()) {
        return Optional.empty();
      }
      moved.add(image.get());
    }
    return Optional.of(equation.withCoefficients(moved).normalized());
  }

  private Optional<Algebraic> image(Algebraic number) {
    List<List<Algebraic>> columns = new ArrayList<>();
    basis.forEach(element -> columns.add(List.copyOf(old.coordinates(element))));
    columns.add(List.copyOf(old.coordinates(number.negate())));
    return Kernel.of(Matrices.transpose(columns)).stream()
        .findFirst()
        .map(weights -> Vectors.dot(images, weights));
  }

  private Optional<Algebraic> adjoin(Algebraic number) {
    // With its trace taken off, a number lies far from some of its conjugates.
    Univariate characteristic = PowerSums.characteristic(number, old, NumberField.RATIONALS);
    Algebraic centred =
        number.add(characteristic.get(old.degree() - 1).divide(Rational.of(old.degree())));
    Univariate minimal =
        UnivariateGcd.radical(PowerSums.characteristic(centred, old, NumberField.RATIONALS), draws);
    var value = Embedding.complex(centred);
    List<Double> distances =
        Embedding.conjugates(old, centred).stream().map(c -> c.subtract(value).norm()).toList();
    double near = APART * Collections.max(distances);
    if (distances.stream().filter(d -> d < near).count() * minimal.degree() != old.degree()) {
      return Optional.empty();
    }
    Adjoined root = Extensions.root(fresh, minimal, value.getReal(), value.getImaginary());
    int size = basis.size();
    fresh = root.field();
    while (basis.size() < fresh.degree()) {
      basis.add(basis.get(basis.size() - size).multiply(centred));
      images.add(images.get(images.size() - size).multiply(root.value()));
    }
    return image(number);
  }
}
