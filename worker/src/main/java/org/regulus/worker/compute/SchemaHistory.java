package org.regulus.worker.compute;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.avro.Schema;
import org.apache.avro.message.SchemaStore;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.Job;

/** The schemas that one type of message has had, in formats 1, 2, ... Read when first needed. */
final class SchemaHistory implements SchemaStore {
  private final String name;
  private SchemaStore.@Nullable Cache schemas;

  SchemaHistory(String name) {
    this.name = name;
  }

  @Override
  public synchronized @Nullable Schema findByFingerprint(long fingerprint) {
    if (schemas == null) {
      schemas = load();
    }
    return schemas.findByFingerprint(fingerprint);
  }

  private SchemaStore.Cache load() {
    SchemaStore.Cache all = new SchemaStore.Cache();
    for (int format = 1; ; format++) {
      try (InputStream in =
          Job.class.getResourceAsStream("formats/" + format + "/" + name + ".avsc")) {
        if (in == null) {
          return all;
        }
        all.addSchema(new Schema.Parser().parse(in));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
