package org.regulus.worker.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Result;
import org.regulus.schema.Row;
import org.regulus.worker.compute.Wire;

class RecalledRowsTest {
  @Test
  void expiredJobDoesNotShiftTheRowsAfterIt() throws IOException {
    Arrivals topic =
        recipient -> {
          for (long sequence : new long[] {3, 0, 2}) {
            Row row = new Row();
            row.setEquation("x-" + sequence);
            Options options = Options.newBuilder().build();
            recipient.accept(
                sequence, Wire.JOB.encode(new Job("run", sequence, "id", "a.csv", row, options)));
          }
        };
    List<String> equations = new ArrayList<>();
    try (RecalledRows rows = new RecalledRows(topic)) {
      for (long sequence = 0; sequence < 4; sequence++) {
        equations.add(
            rows.next(new Result("run", sequence, "id", new Classification())).row().getEquation());
      }
    }
    assertThat(equations).containsExactly("x-0", null, "x-2", "x-3");
  }
}
