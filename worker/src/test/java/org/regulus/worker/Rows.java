package org.regulus.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Row;

/** Jobs and catalogs for tests. */
public final class Rows {
  /** Between them these end in the first, the third and the last stage. */
  private static final List<String> SURFACES =
      List.of(
          "x^2 - y^2*z", "x^3 + y^3 + z^3 - 1", "x*y - z", "x^3 + y^3 - z^3", "x + 2*y", "x^2 + (");

  private Rows() {}

  public static Job job(String run, long sequence, String id, String equation) {
    Row row = new Row();
    row.setEquation(equation);
    return new Job(run, sequence, id, null, row, Options.newBuilder().build());
  }

  /** Equations of many verdicts, each moved along x. */
  public static List<String> equations(int count, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(i -> SURFACES.get(i % SURFACES.size()))
        .map(equation -> equation.replace("x", "(x + " + random.nextInt(1000) + ")"))
        .toList();
  }

  /** Writes a catalog whose ids are row-0, row-1, ... */
  public static Path catalog(Path file, List<String> equations) throws IOException {
    return Files.write(
        file,
        IntStream.range(0, equations.size())
            .mapToObj(i -> "{\"id\":\"row-%d\",\"equation\":\"%s\"}".formatted(i, equations.get(i)))
            .toList());
  }
}
