package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sparse polynomial with exact coefficients, in variables numbered 0 to 3. Terms are
 * held in the descending order of {@link Monomials}.
 */
public final class Polynomial {
  public static final Polynomial ZERO = new Polynomial(new long[0], new Algebraic[0]);
  public static final Polynomial ONE = constant(Rational.ONE);

  /** The ring of polynomials, in which only constants have an inverse. */
  public static final Arithmetic<Polynomial> RING = new PolynomialRing();

  private final long[] monomials;
  private final Algebraic[] coefficients;

  private Polynomial(long[] monomials, Algebraic[] coefficients) {
    this.monomials = monomials;
    this.coefficients = coefficients;
  }

  public static Polynomial constant(Algebraic value) {
    return term(value, 0);
  }

  public static Polynomial variable(int index) {
    return term(Rational.ONE, Monomials.power(index, 1));
  }

  public static Polynomial term(Algebraic coefficient, long monomial) {
    return coefficient.isZero()
        ? ZERO
        : new Polynomial(new long[] {monomial}, new Algebraic[] {coefficient});
  }

  /** The sum of terms given in any order, with repeats and zeros allowed. */
  public static Polynomial of(long[] monomials, List<? extends Algebraic> coefficients) {
    boolean descending = true;
    for (int i = 0; i < monomials.length; i++) {
      descending &= !coefficients.get(i).isZero() && (i == 0 || monomials[i - 1] > monomials[i]);
    }
    if (descending) {
      return new Polynomial(monomials.clone(), coefficients.toArray(new Algebraic[0]));
    }
    List<Polynomial> terms = new ArrayList<>(monomials.length);
    for (int i = 0; i < monomials.length; i++) {
      terms.add(term(coefficients.get(i), monomials[i]));
    }
    return sum(terms);
  }

  /** A polynomial in the one variable {@code index}. */
  public static Polynomial of(Univariate polynomial, int index) {
    Monomials.requireDegree(polynomial.degree());
    long[] monomials = new long[polynomial.degree() + 1];
    Arrays.setAll(monomials, i -> Monomials.power(index, i));
    return of(monomials, polynomial.coefficients());
  }

  /** A sum, merged by halves so that many short parts cost little. */
  public static Polynomial sum(List<Polynomial> parts) {
    int n = parts.size();
    if (n <= 1) {
      return n == 0 ? ZERO : parts.get(0);
    }
    return sum(parts.subList(0, n / 2)).add(sum(parts.subList(n / 2, n)));
  }

  /** The same monomials with other coefficients. */
  public Polynomial withCoefficients(List<? extends Algebraic> others) {
    return of(monomials, others);
  }

  /** The number of terms. */
  public int size() {
    return monomials.length;
  }

  public long monomial(int term) {
    return monomials[term];
  }

  public long[] monomials() {
    return monomials.clone();
  }

  public Algebraic coefficient(int term) {
    return coefficients[term];
  }

  public List<Algebraic> coefficients() {
    return Collections.unmodifiableList(Arrays.asList(coefficients));
  }

  /** The coefficient of a monomial, which may be zero. */
  public Algebraic coefficientOf(long monomial) {
    for (int i = 0; i < size() && monomials[i] >= monomial; i++) {
      if (monomials[i] == monomial) {
        return coefficients[i];
      }
    }
    return Rational.ZERO;
  }

  public boolean isZero() {
    return size() == 0;
  }

  /** The total degree; -1 for zero. */
  public int degree() {
    return isZero() ? -1 : Monomials.degree(monomials[0]);
  }

  /** The degree in one variable; -1 for zero. */
  public int degree(int variable) {
    int degree = -1;
    for (long monomial : monomials) {
      degree = Math.max(degree, Monomials.exponent(monomial, variable));
    }
    return degree;
  }

  public Algebraic leading() {
    return isZero() ? Rational.ZERO : coefficients[0];
  }

  public NumberField field() {
    return Vectors.field(coefficients());
  }

  public Polynomial add(Polynomial other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    long[] keys = new long[size() + other.size()];
    Algebraic[] values = new Algebraic[keys.length];
    int i = 0;
    int j = 0;
    int n = 0;
    while (i < size() || j < other.size()) {
      long mine = i < size() ? monomials[i] : -1;
      long theirs = j < other.size() ? other.monomials[j] : -1;
      keys[n] = Math.max(mine, theirs);
      if (mine == theirs) {
        values[n] = coefficients[i++].add(other.coefficients[j++]);
        n += values[n].isZero() ? 0 : 1;
      } else {
        values[n++] = mine > theirs ? coefficients[i++] : other.coefficients[j++];
      }
    }
    return n == keys.length
        ? new Polynomial(keys, values)
        : new Polynomial(Arrays.copyOf(keys, n), Arrays.copyOf(values, n));
  }

  public Polynomial subtract(Polynomial other) {
    return add(other.negate());
  }

  public Polynomial negate() {
    return scale(Rational.of(-1));
  }

  public Polynomial scale(Algebraic factor) {
    return timesTerm(factor, 0);
  }

  /** The product with one term. */
  public Polynomial timesTerm(Algebraic factor, long monomial) {
    if (factor.isZero()) {
      return ZERO;
    }
    long[] keys = monomials;
    if (monomial != 0) {
      Monomials.requireDegree((long) degree() + Monomials.degree(monomial));
      keys = new long[size()];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = monomials[i] + monomial;
      }
    }
    Algebraic[] values = coefficients;
    if (!factor.isOne()) {
      values = new Algebraic[size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = coefficients[i].multiply(factor);
      }
    }
    return new Polynomial(keys, values);
  }

  public Polynomial multiply(Polynomial other) {
    if (size() < other.size()) {
      return other.multiply(this);
    }
    if (other.size() <= 2) {
      return other.isZero() ? ZERO : timesTerms(other, 0, other.size());
    }
    // Integers multiply without a gcd, so denominators leave first and come back once.
    Rational mine = Rational.of(Vectors.denominator(coefficients()));
    Rational theirs = Rational.of(Vectors.denominator(other.coefficients()));
    Polynomial product = scale(mine).timesTerms(other.scale(theirs), 0, other.size());
    return product.scale(mine.times(theirs).inverse());
  }

  private Polynomial timesTerms(Polynomial other, int from, int to) {
    if (to - from == 1) {
      return timesTerm(other.coefficients[from], other.monomials[from]);
    }
    int middle = (from + to) >>> 1;
    return timesTerms(other, from, middle).add(timesTerms(other, middle, to));
  }

  public Polynomial pow(int exponent) {
    Monomials.requireDegree((long) degree() * exponent);
    if (size() <= 1 || size() > 20) {
      return RING.pow(this, exponent);
    }
    // With few terms, repeated products are cheaper than squaring a dense power.
    Polynomial power = exponent == 0 ? ONE : this;
    for (int i = 1; i < exponent; i++) {
      power = power.multiply(this);
    }
    return power;
  }

  /** The quotient, if the division leaves no remainder. */
  public Optional<Polynomial> divideExactly(Polynomial divisor) {
    return LongDivision.quotient(this, divisor);
  }

  public Polynomial derivative(int variable) {
    long[] keys = new long[size()];
    Algebraic[] values = new Algebraic[size()];
    int n = 0;
    for (int i = 0; i < size(); i++) {
      int exponent = Monomials.exponent(monomials[i], variable);
      if (exponent > 0) {
        keys[n] = monomials[i] - Monomials.power(variable, 1);
        values[n++] = coefficients[i].multiply(Rational.of(exponent));
      }
    }
    return new Polynomial(Arrays.copyOf(keys, n), Arrays.copyOf(values, n));
  }

  /** The coefficients of the powers of one variable, lowest first. */
  public List<Polynomial> collect(int variable) {
    int[] counts = new int[degree(variable) + 1];
    for (long monomial : monomials) {
      counts[Monomials.exponent(monomial, variable)]++;
    }
    List<Polynomial> parts = new ArrayList<>(counts.length);
    for (int count : counts) {
      parts.add(new Polynomial(new long[count], new Algebraic[count]));
    }
    for (int i = size() - 1; i >= 0; i--) {
      int exponent = Monomials.exponent(monomials[i], variable);
      Polynomial part = parts.get(exponent);
      part.monomials[--counts[exponent]] = monomials[i] - Monomials.power(variable, exponent);
      part.coefficients[counts[exponent]] = coefficients[i];
    }
    return parts;
  }

  /** This as a polynomial in its only variable. */
  public Univariate univariate() {
    Algebraic[] dense = new Algebraic[degree() + 1];
    Arrays.fill(dense, Rational.ZERO);
    for (int i = 0; i < size(); i++) {
      dense[Monomials.degree(monomials[i])] = coefficients[i];
    }
    return Univariate.of(dense);
  }

  /** The value by Horner's rule, given one argument for each variable that occurs. */
  public <T> T evaluate(Arithmetic<T> ring, List<T> arguments) {
    return evaluate(ring, arguments, 0);
  }

  private <T> T evaluate(Arithmetic<T> ring, List<T> arguments, int variable) {
    if (degree() <= 0) {
      return ring.constant(leading());
    }
    List<Polynomial> parts = collect(variable);
    T value = parts.get(parts.size() - 1).evaluate(ring, arguments, variable + 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      value = ring.multiply(value, arguments.get(variable));
      if (!parts.get(i).isZero()) {
        value = ring.add(value, parts.get(i).evaluate(ring, arguments, variable + 1));
      }
    }
    return value;
  }

  /**
   * The one multiple that stands for all: monic, then scaled by a positive rational to coprime
   * integer coordinates.
   */
  public Polynomial normalized() {
    if (isZero()) {
      return this;
    }
    Polynomial rationalLead = leading() instanceof Rational ? this : scale(leading().inverse());
    Rational scale = Vectors.primitiveScale(rationalLead.coefficients());
    return rationalLead.scale(rationalLead.leading().leadingSign() < 0 ? scale.negate() : scale);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Polynomial other
        && Arrays.equals(monomials, other.monomials)
        && Arrays.equals(coefficients, other.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(monomials) + Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    List<String> terms = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      StringBuilder term = new StringBuilder().append(coefficients[i]);
      for (int v = 0; v < Monomials.VARIABLES; v++) {
        int exponent = Monomials.exponent(monomials[i], v);
        term.append(exponent == 0 ? "" : "*x" + v + "^" + exponent);
      }
      terms.add(term.toString());
    }
    return isZero() ? "0" : String.join(" + ", terms);
  }
}
