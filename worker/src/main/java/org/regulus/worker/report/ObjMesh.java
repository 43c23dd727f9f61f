package org.regulus.worker.report;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.regulus.internal.approximate.Vec;
import org.regulus.internal.picture.LineFamily;
import org.regulus.internal.picture.RailSegments;
import org.regulus.internal.picture.Segment;
import org.regulus.schema.Classification;
import org.regulus.worker.catalog.CatalogException;
import org.regulus.worker.catalog.WholeFile;

/** A ruled surface as a Wavefront OBJ file with two objects: {@code surface} and {@code lines}. */
public final class ObjMesh {
  private static final int COLUMNS = 24;
  private static final int LINES = 60;

  private final Writer out;
  private int vertices;

  private ObjMesh(Writer out) {
    this.out = out;
  }

  /**
   * Writes the surface, or every factor of a reducible one that has real lines.
   *
   * @throws CatalogException if there is nothing to write, or the file cannot be made
   */
  public static void write(Classification answer, Path target) throws IOException {
    List<List<Segment>> sheets = sheets(answer);
    if (sheets.isEmpty()) {
      throw new CatalogException(target + ": no mesh was written, because " + obstacle(answer));
    }
    try (WholeFile file = WholeFile.create(target)) {
      Writer out = new OutputStreamWriter(file.stream(), US_ASCII);
      ObjMesh mesh = new ObjMesh(out);
      out.write("o surface\n");
      for (List<Segment> sheet : sheets) {
        mesh.surface(sheet);
      }
      out.write("o lines\n");
      for (List<Segment> sheet : sheets) {
        mesh.lines(sheet, Math.max(12, LINES / sheets.size()));
      }
      out.flush();
      file.commit();
    }
  }

  private static List<List<Segment>> sheets(Classification answer) {
    if (answer.getComponents() != null) {
      return answer.getComponents().stream().flatMap(piece -> sheets(piece).stream()).toList();
    }
    if (answer.getApproximation() != null && answer.getApproximation().getRails() != null) {
      return answer.getApproximation().getRails().stream().map(RailSegments::of).toList();
    }
    return Programs.family(answer)
        .flatMap(LineFamily::of)
        .map(LineFamily::sheets)
        .orElse(List.of());
  }

  private static String obstacle(Classification answer) {
    if (Boolean.FALSE.equals(answer.getReal())) {
      return "the surface is ruled only by complex lines; --report draws its real points";
    }
    return switch (answer.getVerdict()) {
      case IRRATIONAL_RULED ->
          "its lines have no rational parametrization; --tolerance 1e-6 finds them numerically";
      case RATIONAL_RULED, APPROXIMATELY_RULED ->
          "its parametrization has no real values in floating point";
      case REDUCIBLE -> "no factor has a real parametrization by lines; --report draws any surface";
      case NOT_RULED -> "the surface is not ruled; --report draws any surface";
      case INVALID, UNSUPPORTED, UNDECIDED -> "the verdict is " + answer.getVerdict();
    };
  }

  private void surface(List<Segment> sheet) throws IOException {
    for (int row = 0; row < sheet.size(); row++) {
      for (int column = 0; column <= COLUMNS; column++) {
        int here = vertex(sheet.get(row).at((double) column / COLUMNS));
        int before = here - COLUMNS - 1;
        if (row > 0 && column > 0) {
          out.write("f " + (before - 1) + " " + (here - 1) + " " + here + " " + before + "\n");
        }
      }
    }
  }

  /** About this many of the segments, at equal steps. */
  private void lines(List<Segment> sheet, int count) throws IOException {
    double[] walked = new double[sheet.size()];
    for (int i = 1; i < walked.length; i++) {
      walked[i] = walked[i - 1] + sheet.get(i).distance(sheet.get(i - 1));
    }
    double stride = walked[walked.length - 1] / count;
    for (int i = 1; i < walked.length; i++) {
      if (Math.round(walked[i] / stride) > Math.round(walked[i - 1] / stride)) {
        int from = vertex(sheet.get(i).from());
        int to = vertex(sheet.get(i).to());
        out.write("l " + from + " " + to + "\n");
      }
    }
  }

  /** Writes a vertex and returns its number. */
  private int vertex(Vec point) throws IOException {
    out.write("v " + point.x() + " " + point.y() + " " + point.z() + "\n");
    return ++vertices;
  }
}
