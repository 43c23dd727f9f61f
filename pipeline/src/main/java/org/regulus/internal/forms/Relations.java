package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Zp;

/**
 * Finds the linear relations among functions on a variety, modulo a prime, from their values at
 * random points. Each new function brings one new point and borders an LU decomposition; a pivot is
 * zero when the function depends on the earlier ones, and otherwise only by chance.
 */
final class Relations<P> {
  /** The decomposition of this many functions takes about 100 MB. */
  static final int LIMIT = 3500;

  private final Zp zp;
  private final Supplier<P> source;
  private final Deadline deadline;
  private final List<P> points = new ArrayList<>();
  private final List<ToLongFunction<P>> functions = new ArrayList<>();

  /** The rows of L, without its diagonal of ones. */
  private final List<long[]> lower = new ArrayList<>();

  /** The columns of U, each with the reciprocal of its pivot in place of the pivot. */
  private final List<long[]> upper = new ArrayList<>();

  Relations(Zp zp, Supplier<P> source, Deadline deadline) {
    this.zp = zp;
    this.source = source;
    this.deadline = deadline;
  }

  /**
   * Keeps a function that is independent of those kept so far. For any other it gives the weights,
   * of those and then 1 for itself, that make the sum zero.
   */
  Optional<long[]> add(ToLongFunction<P> function) {
    deadline.check();
    int n = functions.size();
    if (n == LIMIT) {
      throw new TooLarge("it needs more than " + LIMIT + " unknown coefficients");
    }
    P point = source.get();
    long[] column = new long[n + 1];
    long[] row = new long[n];
    for (int i = 0; i < n; i++) {
      column[i] =
          zp.sub(function.applyAsLong(points.get(i)), zp.dot(lower.get(i), 0, column, 0, 1, i));
      long[] earlier = upper.get(i);
      long rest = zp.sub(functions.get(i).applyAsLong(point), zp.dot(row, 0, earlier, 0, 1, i));
      row[i] = zp.mul(rest, earlier[i]);
    }
    long pivot = zp.sub(function.applyAsLong(point), zp.dot(row, 0, column, 0, 1, n));
    if (pivot == 0) {
      return Optional.of(weights(column));
    }
    column[n] = zp.inv(pivot);
    points.add(point);
    functions.add(function);
    lower.add(row);
    upper.add(column);
    return Optional.empty();
  }

  private long[] weights(long[] column) {
    int n = column.length - 1;
    for (int j = n - 1; j >= 0; j--) {
      long[] earlier = upper.get(j);
      column[j] = zp.neg(zp.mul(column[j], earlier[j]));
      for (int i = 0; i < j; i++) {
        column[i] = zp.mulAdd(column[j], earlier[i], column[i]);
      }
    }
    column[n] = 1;
    return column;
  }
}
