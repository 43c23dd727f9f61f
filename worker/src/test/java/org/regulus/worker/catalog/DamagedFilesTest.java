package org.regulus.worker.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.avro.generic.GenericData;
import org.junit.jupiter.api.Test;
import org.regulus.schema.Row;

/** Fuzzes the readers. {@code -Dfuzz.rounds} makes the run longer. */
class DamagedFilesTest {
  private static final byte[] SIGNS = "\"\"{}[],,;:\\\n\r\t#='.-e09 ".getBytes(UTF_8);

  @Test
  void damageGivesRowsOrAnUnreadableFileAndNothingElse() throws IOException {
    List<byte[]> samples = new ArrayList<>();
    FormatsTest.texts().forEach(text -> samples.add(text.getBytes(UTF_8)));
    samples.add(
        """
        {"x":"u","y":1e3,"z":"v","parameters":{"a":1.5},"box":[[0,1],[0,1],[0,"pi/2"]],"expect":{"a":[1]}}
        {"minimal":[["s",1],[2,3]],"variables":"s","expect.kind":"CONE"}
        {"patch":{"degreeU":1,"degreeV":1,"knotsU":[0],"knotsV":[0],"points":[[[1]]]}}
        """
            .getBytes(UTF_8));
    samples.add(
        "equation;domain;parameters;expect\nx;[0, 1];\"a=1; b=2\";{\"a\":1}\n".getBytes(UTF_8));
    samples.add("#jSurfer\nsurface_equation=x\\u00b2\nsurface_parameter_a=1\n".getBytes(UTF_8));
    samples.add(Catalogs.gzip(samples.get(0)));
    Row row =
        Catalogs.read("{\"equation\":\"a\",\"parameters\":{\"a\":1},\"box\":[0,1]}").get(0).row();
    samples.add(Catalogs.avro(row.getSchema(), Collections.nCopies(50, row)));

    int read = 0;
    int rounds = Integer.getInteger("fuzz.rounds", 2000);
    for (int seed = 0; seed < rounds; seed++) {
      byte[] damaged = damage(samples.get(seed % samples.size()), new Random(seed * 7919L));
      try {
        for (Entry entry : Catalogs.read(damaged)) {
          assertThat(entry.id()).isNotEmpty();
          assertThat(GenericData.get().validate(row.getSchema(), entry.row())).isTrue();
        }
        read++;
      } catch (CatalogException refused) {
        assertThat(refused).hasMessageStartingWith("stdin");
      } catch (RuntimeException | Error e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(read).isBetween(rounds / 2, rounds - 1);
  }

  private static byte[] damage(byte[] sample, Random random) {
    byte[] bytes = sample;
    for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      int kind = random.nextInt(8);
      int b = kind % 2 == 0 ? random.nextInt(256) : SIGNS[random.nextInt(SIGNS.length)];
      for (int copies = kind == 7 ? random.nextInt(6000) : kind < 5 ? 1 : 0; copies > 0; copies--) {
        out.write(b);
      }
      int rest = Math.min(bytes.length, at + random.nextInt(3));
      out.write(bytes, rest, bytes.length - rest);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
