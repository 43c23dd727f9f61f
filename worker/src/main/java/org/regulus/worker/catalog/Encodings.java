package org.regulus.worker.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Undoes compression and wide encodings, so that every reader sees UTF-8 or a code page. */
final class Encodings {
  private static final int BUFFER = 1 << 16;

  private Encodings() {}

  static BufferedInputStream decompress(InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(raw, BUFFER);
    if (!peek(in, 2).equals("\u001F\u008B")) {
      return in;
    }
    // The JDK's gzip stream stops between members when a pipe happens to be empty.
    return new BufferedInputStream(new GzipCompressorInputStream(in, true), BUFFER);
  }

  /**
   * Drops a byte-order mark, and turns UTF-16 and UTF-32, marked or not, into UTF-8.
   *
   * @param otherwise the encoding of any other file; null leaves its bytes as they are
   */
  static BufferedInputStream toUtf8(BufferedInputStream in, @Nullable Charset otherwise)
      throws IOException {
    String head = peek(in, 256);
    Charset encoding = otherwise;
    if (head.startsWith("\u00EF\u00BB\u00BF")) {
      in.skipNBytes(3);
      encoding = null;
    } else if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
      encoding = Charset.forName("UTF-32");
    } else if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
      encoding = UTF_16;
    } else if (mostlyZero(head, 0) != mostlyZero(head, 1)) {
      encoding = mostlyZero(head, 0) ? UTF_16BE : UTF_16LE;
    }
    if (encoding == null) {
      return in;
    }
    Reader reader = new InputStreamReader(in, encoding);
    return new BufferedInputStream(
        ReaderInputStream.builder().setReader(reader).setCharset(UTF_8).get(), BUFFER);
  }

  /** The next bytes, one to a character, without consuming them. */
  static String peek(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return new String(head, ISO_8859_1);
  }

  private static boolean mostlyZero(String head, int parity) {
    long zeros =
        IntStream.range(0, head.length())
            .filter(i -> i % 2 == parity && head.charAt(i) == 0)
            .count();
    return zeros > head.length() / 4;
  }
}
