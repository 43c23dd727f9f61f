package org.regulus.internal.forms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;

/**
 * Popov's basis of a module of polynomial vectors modulo a prime. It has the lowest degrees and
 * depends on the module alone, so it can be lifted. A vector of n entries is one array, with the
 * coefficient of s^k in entry i at k n + i.
 */
final class Popov {
  private Popov() {}

  /** The basis, lowest degree first, by Mulders and Storjohann's cancelling of leading terms. */
  static long[][] basis(Zp zp, List<long[]> generators, int n) {
    long[][] byEntry = new long[n][0];
    for (long[] generator : generators) {
      long[] vector = ZpPoly.trim(generator);
      while (vector.length > 0) {
        int entry = (vector.length - 1) % n;
        long[] held = byEntry[entry];
        if (held.length == 0 || held.length > vector.length) {
          byEntry[entry] = ZpPoly.monic(zp, vector);
          vector = held;
        } else {
          vector = cancel(zp, vector, vector.length - 1, held);
        }
      }
    }
    for (int entry = 0; entry < n; entry++) {
      for (int at = byEntry[entry].length - 2; at >= 0; at--) {
        long[] other = byEntry[at % n];
        if (other.length > 0 && other.length <= at + 1) {
          byEntry[entry] = cancel(zp, byEntry[entry], at, other);
        }
      }
    }
    return Arrays.stream(byEntry)
        .filter(vector -> vector.length > 0)
        .sorted(Comparator.comparingInt(vector -> vector.length))
        .toArray(long[][]::new);
  }

  /** Clears one coefficient with a multiple of a monic vector. */
  private static long[] cancel(Zp zp, long[] vector, int at, long[] monic) {
    long[] rest = vector.clone();
    long factor = zp.neg(vector[at]);
    int shift = at + 1 - monic.length;
    for (int i = 0; i < monic.length; i++) {
      rest[shift + i] = zp.mulAdd(factor, monic[i], rest[shift + i]);
    }
    return ZpPoly.trim(rest);
  }
}
