package org.regulus.internal.surface.quadric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Bilinear;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.curve.conic.Chord;

/** A smooth quadric as the product of two lines. */
final class Segre {
  private static final int SMALL_FACTOR_BITS = 5;
  private static final int SMALL_RADICAND_BITS = 3;

  private Segre() {}

  /** The quadric as a short bilinear map, from one of its points and a root of its determinant. */
  static Bilinear through(List<List<Algebraic>> gram, List<Algebraic> point, Algebraic root) {
    NumberField own = Vectors.field(Matrices.entries(gram)).join(Vectors.field(point));
    if (!own.isRationals()) {
      return spanned(gram, point, Splitting.of(gram, point), root)
          .shortened(own.join(root.field()));
    }
    BigInteger[] zero = IntegerMatrices.primitive(IntegerMatrices.cleared(List.of(point)))[0];
    Splitting splitting = Splitting.reduced(IntegerMatrices.cleared(gram), zero);
    Bilinear segre = spanned(gram, IntegerMatrices.numbers(zero), splitting, root);
    if (!isGeneric(root)) {
      return segre.shortened(root.field());
    }
    // The root is shared out between the two parameters.
    Algebraic surd = Vectors.primitive(List.of(root)).get(0);
    List<Algebraic> entries = new ArrayList<>(Vectors.scale(segre.one(), surd.inverse()));
    entries.addAll(segre.s());
    entries.addAll(segre.t());
    entries.addAll(Vectors.scale(segre.st(), surd));
    return primitive(entries);
  }

  /**
   * Whether the root of a rational determinant is a small multiple of that of a large number. Then
   * lattice reduction, which takes most of the time, has little to gain over a formula.
   */
  static boolean isGeneric(Algebraic root) {
    return root.bits() <= SMALL_FACTOR_BITS
        && Vectors.primitive(List.of(root)).get(0).pow(2).bits() > SMALL_RADICAND_BITS;
  }

  /**
   * The map whose diagonal s = t is a given parametrization of the smooth conic at infinity. It is
   * that conic's polar form plus (s - t) times a multiple of the centre.
   */
  static Bilinear around(List<List<Algebraic>> gram, List<Univariate> conic, Algebraic root) {
    List<List<Algebraic>> frame = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      frame.add(
          List.of(conic.get(0).get(k), conic.get(1).get(k), conic.get(2).get(k), Rational.ZERO));
    }
    List<Algebraic> centre = Kernel.of(gram.subList(0, 3)).get(0);
    Algebraic pairing = Matrices.pair(gram, frame.get(0), frame.get(2));
    Algebraic volume =
        Matrices.determinant(List.of(frame.get(0), frame.get(1), frame.get(2), centre));
    Algebraic half = Rational.of(1, 2);
    Algebraic weight = pairing.pow(2).divide(volume.multiply(root));
    List<Algebraic> entries = new ArrayList<>(frame.get(0));
    entries.addAll(Matrices.combine(half, frame.get(1), weight, centre));
    entries.addAll(Matrices.combine(half, frame.get(1), weight.negate(), centre));
    entries.addAll(frame.get(2));
    return primitive(entries);
  }

  private static Bilinear primitive(List<Algebraic> entries) {
    List<List<Algebraic>> parts = Matrices.rows(Vectors.primitive(entries), 4);
    return new Bilinear(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
  }

  private static Bilinear spanned(
      List<List<Algebraic>> gram, List<Algebraic> point, Splitting splitting, Algebraic root) {
    List<Algebraic> opposite = Vectors.primitive(splitting.opposite());
    Chord chord = new Chord(gram, splitting.chord().get(0), splitting.chord().get(1));
    Algebraic pairing = Matrices.pair(gram, point, opposite);
    Algebraic volume = Matrices.determinant(List.of(point, opposite, chord.a(), chord.b()));
    Algebraic chordRoot = root.multiply(volume.divide(pairing));
    List<Algebraic> a = Vectors.primitive(chord.end(chordRoot));
    List<Algebraic> b = Vectors.primitive(chord.end(chordRoot.negate()));
    Algebraic weight = Matrices.pair(gram, a, b).divide(pairing.negate());
    return new Bilinear(Vectors.scale(point, weight), a, b, opposite);
  }

  /** The lines on which s is constant. */
  static Quadric.Lines lines(Bilinear quadric) {
    return new Quadric.Lines(moving(quadric.one(), quadric.s()), moving(quadric.t(), quadric.st()));
  }

  private static List<Univariate> moving(List<Algebraic> constant, List<Algebraic> slope) {
    List<Univariate> point = new ArrayList<>(4);
    for (int i = 0; i < 4; i++) {
      point.add(Univariate.of(constant.get(i), slope.get(i)));
    }
    return point;
  }
}
