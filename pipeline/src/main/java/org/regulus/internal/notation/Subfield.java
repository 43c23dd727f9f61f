package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Circuit;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.field.Adjoined;
import org.regulus.internal.algebra.field.Extensions;

/**
 * Moves a circuit to the field that its constants generate, if that is smaller than their tower and
 * each constant is at most quadratic over those before it: sqrt(2)*sqrt(3) needs only sqrt(6).
 */
final class Subfield {
  /**
   * A number of the tower, and its image: a polynomial over the subfield in the constant that is
   * being adjoined.
   */
  private record Pair(Algebraic number, Univariate image) {
    Pair times(Pair other) {
      return new Pair(number.multiply(other.number), image.multiply(other.image));
    }
  }

  private final NumberField tower;
  private NumberField field = NumberField.RATIONALS;

  /** A basis of the subfield over Q. Each is zero at the first coordinates of those before it. */
  private final List<Pair> basis = new ArrayList<>(List.of(new Pair(Rational.ONE, Univariate.ONE)));

  private Subfield(NumberField tower) {
    this.tower = tower;
  }

  static Circuit shrink(Circuit circuit) {
    NumberField tower = circuit.field();
    if (tower.degree() < 4) {
      return circuit;
    }
    Subfield subfield = new Subfield(tower);
    Set<Algebraic> constants = new LinkedHashSet<>(circuit.constants());
    // A constant that is too far up may come within reach of those after it.
    for (boolean progress = true; progress && !constants.isEmpty(); ) {
      progress = constants.removeIf(subfield::adjoin);
    }
    return constants.isEmpty() && subfield.field.degree() < tower.degree()
        ? Wiring.copy(circuit, subfield::image)
        : circuit;
  }

  private Algebraic image(Algebraic member) {
    return reduce(new Pair(member, Univariate.ZERO)).image.get(0).negate();
  }

  private boolean adjoin(Algebraic constant) {
    if (constant instanceof Rational || field.degree() == tower.degree()) {
      return true;
    }
    Pair unknown = new Pair(constant, Univariate.X);
    if (reduce(unknown).number.isZero()) {
      return true;
    }
    int size = basis.size();
    for (int i = 0; i < size; i++) {
      basis.add(reduce(basis.get(i).times(unknown)));
    }
    Pair relation = reduce(unknown.times(unknown));
    if (!relation.number.isZero()) {
      basis.subList(size, basis.size()).clear();
      return false;
    }
    Algebraic root = root(relation.image, constant);
    basis.replaceAll(pair -> new Pair(pair.number, Univariate.of(pair.image.evaluate(root))));
    return true;
  }

  /** The root of a monic quadratic that is the same complex number as the constant. */
  private Algebraic root(Univariate quadratic, Algebraic constant) {
    Algebraic centre = quadratic.get(1).multiply(Rational.of(-1, 2));
    Algebraic offset = constant.subtract(preimage(centre));
    Adjoined root = Extensions.sqrt(field, centre.pow(2).subtract(quadratic.get(0)));
    field = root.field();
    boolean principal = Extensions.sqrtWithin(tower, offset.pow(2)).orElseThrow().equals(offset);
    return principal ? centre.add(root.value()) : centre.subtract(root.value());
  }

  private Algebraic preimage(Algebraic image) {
    List<Pair> reversed = new ArrayList<>();
    for (Pair pair : basis.subList(0, field.degree())) {
      reversed.add(
          reduce(new Pair(pair.image.get(0), Univariate.of(pair.number)), reversed, field));
    }
    return reduce(new Pair(image, Univariate.ZERO), reversed, field).image.get(0).negate();
  }

  private Pair reduce(Pair pair) {
    return reduce(pair, basis, tower);
  }

  /** Gaussian elimination on the numbers' coordinates, which carries the images along. */
  private static Pair reduce(Pair pair, List<Pair> rows, NumberField space) {
    Pair rest = pair;
    for (Pair row : rows) {
      List<Rational> coordinates = space.coordinates(row.number);
      int pivot = 0;
      while (coordinates.get(pivot).isZero()) {
        pivot++;
      }
      Algebraic factor = space.coordinates(rest.number).get(pivot).divide(coordinates.get(pivot));
      rest =
          new Pair(
              rest.number.subtract(row.number.multiply(factor)),
              rest.image.subtract(row.image.scale(factor)));
    }
    return rest;
  }
}
