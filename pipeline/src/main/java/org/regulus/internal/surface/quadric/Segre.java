package org.regulus.internal.surface.quadric;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Bilinear;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.curve.conic.Chord;

/** A smooth quadric as the product of two lines. */
final class Segre {
  private Segre() {}

  /** The quadric as a bilinear map, from one of its points and a root of its determinant. */
  static Bilinear through(List<List<Algebraic>> gram, List<Algebraic> point, Algebraic root) {
    List<Algebraic> tangent = Matrices.apply(gram, point);
    int i = 0;
    while (tangent.get(i).isZero()) {
      i++;
    }
    // The line from the point to a unit vector meets the quadric again. The two tangent planes
    // share a chord, whose ends complete a quadrilateral of lines on the quadric.
    Algebraic pairing = tangent.get(i);
    List<Algebraic> unit = Matrices.identity(4).get(i);
    List<Algebraic> opposite =
        Matrices.combine(pairing.add(pairing), unit, gram.get(i).get(i).negate(), point);
    List<List<Algebraic>> shared = Matrices.kernel(List.of(tangent, gram.get(i)));
    Chord chord =
        new Chord(gram, Vectors.primitive(shared.get(0)), Vectors.primitive(shared.get(1)));
    Algebraic volume = Matrices.determinant(List.of(point, unit, chord.a(), chord.b()));
    Algebraic chordRoot = root.multiply(volume.divide(pairing));
    List<Algebraic> a = Vectors.primitive(chord.end(chordRoot));
    List<Algebraic> b = Vectors.primitive(chord.end(chordRoot.negate()));
    Algebraic weight =
        Matrices.pair(gram, a, b).divide(pairing.multiply(pairing).multiply(Rational.of(-2)));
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
