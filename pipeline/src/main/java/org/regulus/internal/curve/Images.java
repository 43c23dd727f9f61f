package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;

/**
 * The images of one object at ever more primes. They are costly, so they are made on demand and
 * kept: several things can be lifted from them, one after another.
 */
public final class Images<T> {
  private record Prime<T>(List<Reduction> reductions, List<T> images) {}

  private final NumberField field;
  private final Draws draws;
  private final Function<Reduction, T> source;
  private final T first;
  private final List<Prime<T>> primes = new ArrayList<>();

  /** Starts from the image {@code first}, which was taken under the reduction {@code at}. */
  public Images(
      NumberField field, Draws draws, Reduction at, T first, Function<Reduction, T> source) {
    this.field = field;
    this.draws = draws;
    this.source = source;
    this.first = first;
    if (field.isRationals()) {
      primes.add(new Prime<>(List.of(at), List.of(first)));
    }
  }

  public NumberField field() {
    return field;
  }

  public T first() {
    return first;
  }

  /** Lifts a vector over the object's own field. */
  public List<Algebraic> lift(Function<T, long[]> residues) {
    return lift(field, (reduction, image) -> residues.apply(image));
  }

  /** Lifts a vector over an extension, from the primes that split in it. */
  public List<Algebraic> lift(NumberField over, BiFunction<Reduction, T, long[]> residues) {
    Lifting lifting = new Lifting(over);
    for (int next = 0; ; next++) {
      if (next == primes.size()) {
        primes.add(Unlucky.retry(() -> draw(over)));
      }
      Prime<T> prime = primes.get(next);
      List<Reduction> reductions = new ArrayList<>();
      List<T> images = new ArrayList<>();
      for (int i = 0; i < prime.images().size(); i++) {
        for (Reduction extended : prime.reductions().get(i).extensions(over, draws)) {
          reductions.add(extended);
          images.add(prime.images().get(i));
        }
      }
      if (reductions.size() == over.degree()) {
        List<long[]> values = new ArrayList<>();
        for (int i = 0; i < reductions.size(); i++) {
          values.add(residues.apply(reductions.get(i), images.get(i)));
        }
        Optional<List<Algebraic>> lifted = lifting.add(reductions, values);
        if (lifted.isPresent()) {
          return lifted.get();
        }
      }
    }
  }

  private Prime<T> draw(NumberField over) {
    while (true) {
      List<Reduction> reductions = Reduction.drawAll(field, draws);
      if (reductions.stream().noneMatch(r -> r.extensions(over, draws).isEmpty())) {
        return new Prime<>(reductions, reductions.stream().map(source).toList());
      }
    }
  }
}
