package org.regulus.worker.catalog;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses a file's reader: by its first bytes where they tell, otherwise by its extension. */
final class Formats {
  /** The files that are taken from a folder. */
  static final List<String> EXTENSIONS =
      List.of(
          "csv", "tsv", "jsonl", "ndjson", "json", "avro", "txt", "jsurf", "stp", "step", "igs",
          "iges");

  private static final Set<String> CAD_EXTENSIONS = Set.of("stp", "step", "igs", "iges");

  /** STEP opens with its standard's name, and IGES with a line numbered 1 in its last columns. */
  private static final Pattern CAD = Pattern.compile("\\s*+ISO-10303-21\\s*;|.{72}S[ 0]{6}1");

  private static final Pattern LEADING_COMMENTS =
      Pattern.compile("\\A(?:\\s*+(?:#|//|```).*+)*+\\s*+");

  private static final Pattern JSON = Pattern.compile("(?:\\[\\s*+)?(?:\\{\\s*+[\"}]|\\]\\s*+\\z)");

  /** An array, or objects that each run over several lines. */
  private static final Pattern SPREAD_JSON =
      Pattern.compile("\\[\\s*+(?:[{\\]]|\\z)|\\[.*+\\R\\s++\\{|\\{.*+\\s++\"");

  private static final Pattern SURFER = Pattern.compile("(?m)^(?:#jSurfer|surface_equation *=)");

  private Formats() {}

  static RowReader reader(Source source, @Nullable Charset encoding, InputStream raw)
      throws IOException {
    BufferedInputStream bytes = Encodings.decompress(raw);
    String magic = Encodings.peek(bytes, 8);
    String extension = source.extension();
    if (magic.startsWith("Obj\1") || extension.equals("avro")) {
      return new AvroRows(source, bytes);
    }
    if (magic.startsWith("PK\3\4") || magic.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      throw new IOException("this is a workbook or a ZIP archive; save it as CSV, or unpack it");
    }
    // IGES counts its columns in bytes, so CAD files are left in their code page.
    boolean cad = CAD_EXTENSIONS.contains(extension);
    BufferedInputStream text = Encodings.toUtf8(bytes, cad ? null : encoding);
    String head = Encodings.peek(text, 1 << 14);
    if (head.chars().filter(c -> c < '\t').count() > 2 + head.length() / 100) {
      throw new IOException("this is not text; give one of ." + String.join(", .", EXTENSIONS));
    }
    if (cad || CAD.matcher(head).lookingAt()) {
      return new CadRows(source, text);
    }
    if (extension.equals("jsurf") || SURFER.matcher(head).find()) {
      return new SurferFile(source, text);
    }
    String start = LEADING_COMMENTS.matcher(head).replaceFirst("");
    if (extension.endsWith("json")
        || extension.equals("jsonl")
        || JSON.matcher(start).lookingAt()) {
      boolean array = extension.equals("json") && start.startsWith("[");
      return array || SPREAD_JSON.matcher(start).lookingAt()
          ? new JsonArrayRows(source, text)
          : new JsonLinesRows(source, new Lines(text));
    }
    Lines lines = new Lines(text);
    boolean table = extension.equals("csv") || extension.equals("tsv");
    Optional<Header> header = Header.find(lines, table);
    if (header.isPresent()) {
      return new TableRows(source, lines, header.get());
    }
    if (table && !head.isBlank()) {
      throw new IOException(
          "no header found; name a column 'equation', or three columns 'x', 'y' and 'z'");
    }
    return new TextRows(source, lines);
  }
}
