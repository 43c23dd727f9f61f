package org.regulus.internal.algebra.field;

import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;

/** Several numbers of one field under each of its embeddings. */
public final class Conjugates {
  private Conjugates() {}

  /** For each embedding the numbers' discs, all at one scale of at least so many bits. */
  public static List<List<Ball>> of(NumberField field, List<Algebraic> numbers, int bits) {
    return Ball.refine(bits, scale -> Enclosure.all(field, scale)).stream()
        .map(at -> numbers.stream().map(at::value).toList())
        .toList();
  }

  /** Whether some real embedding gives one sign to all the numbers, none of which is zero. */
  public static boolean shareSign(NumberField field, List<Algebraic> numbers) {
    List<Integer> sums =
        Ball.refine(
            0,
            scale ->
                Enclosure.all(field, scale)
                    .map(
                        all ->
                            all.stream()
                                .filter(Conjugates::isReal)
                                .map(at -> signs(at, numbers))
                                .toList())
                    .filter(all -> all.stream().noneMatch(signs -> signs.contains(0)))
                    .map(
                        all ->
                            all.stream()
                                .map(signs -> (int) signs.stream().distinct().count())
                                .toList()));
    return sums.contains(1);
  }

  private static boolean isReal(Enclosure embedding) {
    return embedding.generators().stream().allMatch(disc -> disc.imaginarySign() == 0);
  }

  private static List<Integer> signs(Enclosure embedding, List<Algebraic> numbers) {
    return numbers.stream().map(number -> embedding.value(number).realSign()).toList();
  }
}
