package org.regulus.worker.cad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import org.regulus.schema.Fault;
import org.regulus.schema.Row;

/** The untrimmed surfaces of a STEP or IGES file, built one at a time. */
public final class CadFile implements Iterator<CadSurface> {
  private static final Pattern IGES = Pattern.compile("[^\\r\\n]{72,216}[SG][ 0]{6}1");
  private static final int HEAD = 4096;

  private final String fileName;
  private final SurfaceSource source;
  private int next;

  private CadFile(String fileName, SurfaceSource source) {
    this.fileName = fileName;
    this.source = source;
  }

  /**
   * Reads the whole stream, since entities refer forwards, and tells the format by the content.
   *
   * @throws CadException if the file is cut off, damaged or neither STEP nor IGES
   * @throws UncheckedIOException if the stream fails
   */
  public static CadFile read(InputStream in, String fileName) {
    try {
      InputStream buffered = new BufferedInputStream(in, 1 << 16);
      buffered.mark(HEAD);
      String head = new String(buffered.readNBytes(HEAD), ISO_8859_1);
      buffered.reset();
      if (head.startsWith("\u00ef\u00bb\u00bf")) {
        buffered.skipNBytes(3);
        head = head.substring(3);
      }
      if (IGES.matcher(head.replaceFirst("^[\\r\\n]+", "")).lookingAt()) {
        return new CadFile(fileName, new IgesSurfaces(new IgesFile(buffered, fileName)));
      }
      if (head.contains("ISO-10303-21")) {
        return new CadFile(fileName, new StepSurfaces(new StepFile(buffered, fileName)));
      }
      throw new CadException(
          fileName,
          1,
          "neither STEP (ISO-10303-21) nor IGES in 80 columns; export it as one of them, in text");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public boolean hasNext() {
    return next < source.count();
  }

  @Override
  public CadSurface next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int index = next++;
    String origin = fileName + ":" + source.line(index);
    Row row = new Row();
    try {
      row = source.surface(index).toRow();
      row.setUnit(source.unit(index));
    } catch (BadEntity bad) {
      row.setFault(new Fault(bad.verdict(), origin + ": " + bad.getMessage()));
    }
    int directories = Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\'));
    return new CadSurface(
        fileName.substring(directories + 1) + "#" + source.entity(index), origin, row);
  }
}
