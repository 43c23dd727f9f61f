package org.regulus.worker.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regulus.schema.Options;
import org.regulus.worker.catalog.Catalog;
import org.regulus.worker.run.Jobs;

class JobDigestTest {
  @Test
  void catalogWithABadRowIsTheSameByAnotherPathAndDiffersOnceChanged(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("c.csv"), "id,equation,x\na,z,\nb,z,u\n");
    String first = digest(file);
    assertThat(digest(folder.resolve("./c.csv"))).isEqualTo(first);
    assertThat(digest(Files.writeString(file, "id,equation,x\na,z,\nb,,u\n"))).isNotEqualTo(first);
  }

  private static String digest(Path file) {
    JobDigest digest = new JobDigest();
    try (Catalog catalog =
        Catalog.open(List.of(file.toString()), null, InputStream.nullInputStream())) {
      new Jobs(catalog, "run", Options.newBuilder().build()).forEachRemaining(digest::add);
    }
    return digest.text();
  }
}
