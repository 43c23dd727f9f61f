package org.regulus.worker.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;
import org.regulus.schema.Row;

/** Reads catalogs for the tests. */
final class Catalogs {
  private Catalogs() {}

  static List<Entry> read(InputStream stdin, String... sources) {
    List<Entry> entries = new ArrayList<>();
    try (Catalog catalog = Catalog.open(List.of(sources), null, stdin)) {
      catalog.forEachRemaining(entries::add);
    }
    return entries;
  }

  static List<Entry> read(Path source) {
    return read(InputStream.nullInputStream(), source.toString());
  }

  static List<Entry> read(byte[] content) {
    return read(new ByteArrayInputStream(content), "-");
  }

  static List<Entry> read(String content) {
    return read(content.getBytes(UTF_8));
  }

  /** Each row as {@code id=surface}, or {@code id!message} if it has a fault. */
  static List<String> outline(List<Entry> entries) {
    return entries.stream().map(Catalogs::outline).toList();
  }

  private static String outline(Entry entry) {
    Row row = entry.row();
    if (row.getFault() != null) {
      return entry.id() + "!" + row.getFault().getMessage();
    }
    return entry.id()
        + "="
        + (row.getEquation() != null
            ? row.getEquation()
            : List.of(row.getX(), row.getY(), row.getZ()));
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] avro(Schema schema, List<?> records) throws IOException {
    return avro(schema, records, "null");
  }

  static byte[] avro(Schema schema, List<?> records, String codec) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataFileWriter<Object> out = new DataFileWriter<>(new GenericDatumWriter<>(schema))) {
      out.setCodec(CodecFactory.fromString(codec)).create(schema, bytes, new byte[16]);
      for (Object record : records) {
        out.append(record);
      }
    }
    return bytes.toByteArray();
  }
}
