package org.regulus.worker.report;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;

/**
 * Writes values into the page as JSON arrays, compressed and in base 64. That alphabet has no
 * character with a meaning in HTML, so no text of a user can become markup.
 */
final class Blocks {
  private static final int BLOCK_CHARACTERS = 1 << 19;

  private final OutputStream out;
  private final String name;
  private final StringBuilder open = new StringBuilder();
  private int block;
  private int place;
  private long bytes;

  Blocks(OutputStream out, String name) {
    this.out = out;
    this.name = name;
  }

  /** The number of the block in which the next value will be. */
  int block() {
    return block;
  }

  /** The next value's place in its block. */
  int place() {
    return place;
  }

  /** How much of the page the finished blocks take. */
  long bytes() {
    return bytes;
  }

  void add(JsonNode value) throws IOException {
    open.append(place++ == 0 ? '[' : ',').append(value);
    if (open.length() > BLOCK_CHARACTERS) {
      flush();
    }
  }

  void flush() throws IOException {
    if (place == 0) {
      return;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(Base64.getEncoder().wrap(packed), 1 << 14)) {
      zip.write(open.append(']').toString().getBytes(UTF_8));
    }
    out.write(("<script type=\"text/plain\" data-block=\"" + name + "\">").getBytes(US_ASCII));
    packed.writeTo(out);
    out.write("</script>\n".getBytes(US_ASCII));
    bytes += packed.size();
    block++;
    place = 0;
    open.setLength(0);
  }
}
