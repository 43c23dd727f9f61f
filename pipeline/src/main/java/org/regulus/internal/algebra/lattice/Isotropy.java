package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;

/** Searches for a rational zero of a nondegenerate quadratic form. */
public final class Isotropy {
  /** Entries of at most this many bits keep the search of a box within machine words. */
  private static final int WORD_SEARCH_BITS = 22;

  private static final int WIDE_BOX = 24;

  /** Bit i is set if i is a square modulo 64. */
  private static final long SQUARES = 0x0202021202030213L;

  private Isotropy() {}

  /**
   * A primitive zero, in the first coordinates, of a form in four variables: a short one if there
   * is any, else one of a section. With long entries the search can miss.
   */
  public static Optional<BigInteger[]> ofQuaternary(
      IntegerForm start, Factoring factoring, Draws draws) {
    if (start.isDefinite()) {
      return Optional.empty();
    }
    Optional<BigInteger[]> zero = evident(start, 3).map(start::original);
    if (zero.isPresent()) {
      return zero;
    }
    MinimalForm minimal = MinimalForm.of(start, factoring);
    IntegerForm form = minimal.form().reduced();
    if (!minimal.obstructions().isEmpty() || failsAtTwo(form)) {
      return Optional.empty();
    }
    return evident(form, WIDE_BOX).map(form::original).or(() -> onSections(form, draws));
  }

  private static boolean failsAtTwo(IntegerForm form) {
    BigInteger a = form.minor(2).negate();
    BigInteger b = form.minor(1).multiply(form.minor(3)).negate();
    return a.signum() * b.signum() != 0
        && QuadraticResidues.isLocalSquare(form.determinant(), TWO)
        && !QuadraticResidues.isSolubleAtTwo(a, b);
  }

  /** A fair share of plane sections have a determinant that is easy to factor, and a point. */
  private static Optional<BigInteger[]> onSections(IntegerForm form, Draws draws) {
    int bits = form.determinant().bitLength();
    for (int attempt = 0; attempt < (bits > 2048 ? 0 : 400 + 8 * bits); attempt++) {
      draws.deadline().check();
      BigInteger[][] plane = new BigInteger[3][4];
      for (int i = 0; i < 3; i++) {
        Arrays.fill(plane[i], ZERO);
        plane[i][(attempt + i) % 4] = ONE;
        plane[i][(attempt + 3) % 4] = BigInteger.valueOf(draws.small(1 + attempt / 24));
      }
      IntegerForm section = form.on(plane);
      if (section.determinant().signum() != 0 && !section.isDefinite()) {
        MinimalForm minimal = MinimalForm.of(section, new Factoring(0, draws.deadline()));
        if (minimal.complete() && minimal.obstructions().isEmpty()) {
          IntegerForm reduced = minimal.form().reduced();
          return evident(reduced, 1).map(reduced::original);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A primitive zero, in the lattice's own coordinates, that a vanishing leading minor shows or
   * that is small but for its first entry. A reduced indefinite form of determinant 1 has one in
   * box 1.
   */
  public static Optional<BigInteger[]> evident(IntegerForm form, int box) {
    int n = form.size();
    for (int i = 0; i < n; i++) {
      if (form.gram()[i][i].signum() == 0) {
        return Optional.of(IntegerMatrices.scalar(n, ONE)[i]);
      }
    }
    Optional<BigInteger[]> zero =
        IntegerMatrices.bits(form.gram()) <= WORD_SEARCH_BITS
            ? inBox(form.gram(), box)
            : Optional.empty();
    for (int size = 2; size < n && zero.isEmpty(); size++) {
      if (form.minor(size).signum() == 0) {
        BigInteger[][] block = Arrays.copyOf(form.gram(), size);
        BigInteger[] kernel = Arrays.copyOf(IntegerMatrices.adjugate(block)[size - 1], n);
        Arrays.fill(kernel, size, n, ZERO);
        zero = Optional.of(kernel);
      }
    }
    return zero.or(() -> onEdges(form.gram())).map(found -> IntegerMatrices.primitive(found)[0]);
  }

  /** A zero with only two entries. */
  private static Optional<BigInteger[]> onEdges(BigInteger[][] gram) {
    for (int i = 0; i < gram.length; i++) {
      for (int j = 0; j < i; j++) {
        BigInteger square = gram[i][j].pow(2).subtract(gram[i][i].multiply(gram[j][j]));
        if (square.signum() > 0 && (SQUARES >>> square.intValue() & 1) != 0) {
          Optional<BigInteger> root = Factoring.exactRoot(square, 2);
          if (root.isPresent()) {
            BigInteger[] zero = IntegerMatrices.scalar(gram.length, gram[i][i])[j];
            zero[i] = root.get().subtract(gram[i][j]);
            return Optional.of(zero);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Runs through growing shells of (x, y, z) until the discriminant in the first is a square. */
  private static Optional<BigInteger[]> inBox(BigInteger[][] gram, int box) {
    int n = gram.length;
    long[][] g = new long[4][4];
    long[][] d = new long[4][4];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        g[i][j] = gram[i][j].longValue();
        d[i][j] = g[0][i] * g[0][j] - g[0][0] * g[i][j];
      }
    }
    for (long shell = 1; shell <= box; shell++) {
      for (long z = 0; z <= (n == 4 ? shell : 0); z++) {
        for (long y = z == 0 ? 0 : -shell; y <= shell; y++) {
          long linear = 2 * (d[1][2] * y + d[1][3] * z);
          long constant = (d[2][2] * y + 2 * d[2][3] * z) * y + d[3][3] * z * z;
          long step = z == shell || Math.abs(y) == shell ? 1 : 2 * shell;
          for (long x = -shell; x <= shell; x += step) {
            long square = (d[1][1] * x + linear) * x + constant;
            long root = (long) (Math.sqrt((double) Math.abs(square)) + 0.5);
            if (root * root == square) {
              long first = root - g[0][1] * x - g[0][2] * y - g[0][3] * z;
              long[] zero = {first, g[0][0] * x, g[0][0] * y, g[0][0] * z};
              return Optional.of(
                  Arrays.stream(zero, 0, n)
                      .mapToObj(BigInteger::valueOf)
                      .toArray(BigInteger[]::new));
            }
          }
        }
      }
    }
    return Optional.empty();
  }
}
