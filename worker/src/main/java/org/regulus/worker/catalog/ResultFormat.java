package org.regulus.worker.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Result;

/** One way to lay out results in a stream. */
interface ResultFormat {
  void write(Result result) throws IOException;

  /** Writes what is held back, and flushes. The stream stays open. */
  void finish() throws IOException;

  static Writer text(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 15);
  }

  /** One plain JSON object to a line. */
  record JsonLines(JsonGenerator json) implements ResultFormat {
    @Override
    public void write(Result result) throws IOException {
      PlainJson.write(result, json);
      json.writeRaw('\n');
    }

    @Override
    public void finish() throws IOException {
      json.flush();
    }
  }

  /** A container of {@link Result} records. */
  record Avro(DataFileWriter<Result> container) implements ResultFormat {
    static Avro on(OutputStream out) throws IOException {
      DataFileWriter<Result> container =
          new DataFileWriter<>(new GenericDatumWriter<>(Result.getClassSchema()));
      return new Avro(
          container.setCodec(CodecFactory.deflateCodec(1)).create(Result.getClassSchema(), out));
    }

    @Override
    public void write(Result result) throws IOException {
      container.append(result);
    }

    @Override
    public void finish() throws IOException {
      container.flush();
    }
  }
}
