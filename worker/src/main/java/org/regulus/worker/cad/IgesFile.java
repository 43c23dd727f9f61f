package org.regulus.worker.cad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sections of an IGES file. Parameters are kept as text, and parsed when asked for. */
final class IgesFile {
  private static final String SECTIONS = "SGDPT";
  private static final List<String> UNIT_FLAGS =
      List.of("", "IN", "MM", "", "FT", "MI", "M", "KM", "MIL", "UM", "CM", "UIN");
  private static final Map<String, Double> MILLIMETRES =
      Map.of(
          "IN", 25.4, "MM", 1.0, "FT", 304.8, "MI", 1609344.0, "M", 1e3, "KM", 1e6, "MIL", 0.0254,
          "UM", 1e-3, "CM", 10.0, "UIN", 25.4e-6);

  /** A directory entry: {@code parameters} and {@code transform} point to other lines. */
  record Entry(int type, int form, int parameters, int transform, int number, int line) {}

  private final String fileName;
  private final List<Entry> entries = new ArrayList<>();
  private final StringBuilder global = new StringBuilder();
  private final StringBuilder parameters = new StringBuilder();
  private int[] starts = new int[1024];
  private int parameterLines;
  private int firstParameterLine;
  private int line;
  private String lastCard = "";
  private char separator = ',';
  private char terminator = ';';
  private @Nullable Double unit;

  IgesFile(InputStream in, String fileName) throws IOException {
    this.fileName = fileName;
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
    int section = 0;
    String pending = "";
    for (String text = reader.readLine(); text != null; text = reader.readLine()) {
      line++;
      if (text.length() > 80) {
        // Some writers count the columns in characters of UTF-8.
        String decoded = new String(text.getBytes(ISO_8859_1), UTF_8);
        text = decoded.length() == 80 ? decoded : text;
      }
      // Some writers put no line breaks between the records of 80 columns.
      int length = text.stripTrailing().length();
      for (int at = 0; at < length; at += 80) {
        String card = text.substring(at, Math.min(length, at + 80));
        int next = card.length() > 72 ? SECTIONS.indexOf(card.charAt(72)) : -1;
        if (next < section) {
          throw damaged("the line is cut off, or lacks its section's letter in column 73");
        }
        if (section < 2 && next >= 2) {
          readGlobal();
        }
        section = next;
        switch (SECTIONS.charAt(section)) {
          case 'G' -> global.append(card, 0, 72);
          case 'D' -> pending = pending.isEmpty() ? card : addEntry(pending, card);
          case 'P' -> addParameters(card);
          case 'T' -> {
            if (!pending.isEmpty()
                || Numbers.parse(card.substring(17, 24).strip()) > 2 * entries.size()) {
              throw damaged("the last lines of the directory are missing");
            }
            return;
          }
          default -> {}
        }
      }
    }
    throw damaged("the file is cut off before its terminate section");
  }

  List<Entry> entries() {
    return entries;
  }

  @Nullable Double unit() {
    return unit;
  }

  /** The entity's parameters, of which the first is its type. */
  IgesEntity entity(Entry entry) {
    int first = entry.parameters - 1;
    int end = -1;
    if (first >= 0 && first < parameterLines) {
      end = parameters.indexOf(String.valueOf(terminator), starts[first]);
    }
    if (end < 0) {
      throw BadEntity.damaged("the parameters of entity " + entry.number + " are missing");
    }
    List<String> words = new ArrayList<>();
    for (int at = starts[first], from = at; at <= end; at++) {
      if (at == end || parameters.charAt(at) == separator) {
        words.add(parameters.substring(from, at));
        from = at + 1;
      }
    }
    return new IgesEntity(this, entry, words, firstParameterLine + first);
  }

  private String addEntry(String first, String second) {
    int number = 2 * entries.size() + 1;
    checkSequence(second, number + 1);
    entries.add(
        new Entry(
            field(first, 0), field(second, 4), field(first, 1), field(first, 6), number, line - 1));
    return "";
  }

  private int field(String card, int place) {
    String text = card.substring(8 * place, 8 * place + 8).strip();
    double value = text.isEmpty() ? 0 : Numbers.parse(text);
    if (Double.isNaN(value)) {
      throw damaged("the directory entry has " + Numbers.quote(text) + " in place of a number");
    }
    return (int) value;
  }

  private void addParameters(String card) {
    checkSequence(card, parameterLines + 1);
    if (parameters.length() > SurfaceSource.MAX_TEXT) {
      throw CadException.tooLarge(fileName, line);
    }
    // An entity that lacks its terminator must not run on into the next.
    if (!card.regionMatches(65, lastCard, 65, 7)) {
      parameters.append(terminator);
    }
    lastCard = card;
    if (parameterLines == 0) {
      firstParameterLine = line;
    } else if (parameterLines == starts.length) {
      starts = Arrays.copyOf(starts, 2 * parameterLines);
    }
    starts[parameterLines++] = parameters.length();
    // Column 65 should be blank, but some writers let a delimiter run into it.
    int width = card.charAt(64) == separator || card.charAt(64) == terminator ? 65 : 64;
    for (int i = 0; i < width; i++) {
      if (card.charAt(i) != ' ') {
        parameters.append(card.charAt(i));
      }
    }
  }

  private void checkSequence(String card, int expected) {
    if (Numbers.parse(card.substring(73).strip()) != expected) {
      throw damaged("expected sequence number " + expected + ", so a line is missing or cut off");
    }
  }

  private void readGlobal() {
    String text = global.toString().stripLeading();
    if (text.startsWith("1H") && text.length() > 2) {
      separator = text.charAt(2);
    }
    List<String> fields = new ArrayList<>();
    for (int at = 0; at < text.length() && fields.size() < 15; ) {
      int end = text.indexOf(separator, at);
      String field = text.substring(at, end < 0 ? text.length() : end);
      int letter = field.indexOf('H');
      double length = letter < 0 ? Double.NaN : Numbers.parse(field.substring(0, letter).strip());
      if (length >= 0) {
        int stop = (int) Math.min(text.length(), at + letter + 1 + length);
        field = text.substring(at + letter + 1, stop);
        end = text.indexOf(separator, stop);
      }
      fields.add(field.strip());
      at = end < 0 ? text.length() : end + 1;
    }
    if (fields.size() > 1 && fields.get(1).length() == 1) {
      terminator = fields.get(1).charAt(0);
    }
    if (fields.size() == 15) {
      unit = millimetres(fields.get(12), fields.get(13), fields.get(14));
    }
  }

  private static @Nullable Double millimetres(String modelScale, String flag, String name) {
    int code = flag.isEmpty() ? 1 : (int) Numbers.parse(flag);
    String known = code > 0 && code < UNIT_FLAGS.size() ? UNIT_FLAGS.get(code) : "";
    Double length =
        MILLIMETRES.get(
            known.isEmpty() ? name.toUpperCase(Locale.ROOT).replace("INCH", "IN") : known);
    double scale = Numbers.parse(modelScale);
    return length == null ? null : length / (scale > 0 ? scale : 1);
  }

  private CadException damaged(String cause) {
    return CadException.damaged(fileName, line, cause);
  }
}
