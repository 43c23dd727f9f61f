package org.regulus.internal.published;

import java.util.List;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.curve.CurveImage;

/**
 * What an algorithm finds modulo one prime.
 *
 * @param genus that of a general section; the search for lines ends there unless it is 0
 * @param lines the Plücker curve of each family that is defined over the prime field
 */
record Families(int genus, List<CurveImage> lines) {
  static Families none(int genus) {
    return new Families(genus, List.of());
  }

  /** The family of a surface that has one, as at the first prime. */
  CurveImage only() {
    Unlucky.unless(lines.size() == 1, "two primes that disagree");
    return lines.get(0);
  }
}
