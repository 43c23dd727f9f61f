package org.regulus.worker.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShelfTest {
  @ParameterizedTest
  @CsvSource({"0, 5000", "3000, 5000", "3000, 700", "100000000, 5000", "3000, 1"})
  void messagesLeaveInOrderAndOnceHoweverTheyCame(long memory, int disorder) throws IOException {
    int count = 5000;
    Random random = new Random(memory + disorder);
    List<Integer> arrivals = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    for (int from = 0; from < count; from += disorder) {
      Collections.shuffle(arrivals.subList(from, Math.min(count, from + disorder)), random);
    }
    int taken = 0;
    try (Shelf shelf = new Shelf(memory)) {
      for (int i = 0; i < count; i++) {
        int repeated = arrivals.get(random.nextInt(i + 1));
        shelf.put(arrivals.get(i), message(arrivals.get(i)));
        shelf.put(repeated, message(repeated));
        for (byte[] next = shelf.take(); next != null; next = shelf.take()) {
          assertThat(next).isEqualTo(message(taken++));
        }
      }
    }
    assertThat(taken).isEqualTo(count);
  }

  private static byte[] message(int number) {
    byte[] bytes = new byte[number % 40];
    new Random(number).nextBytes(bytes);
    return bytes;
  }
}
