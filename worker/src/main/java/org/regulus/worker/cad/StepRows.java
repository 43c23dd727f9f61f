package org.regulus.worker.cad;

import java.util.BitSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which instances of a STEP file are rows: every surface, handled or not. */
final class StepRows {
  /** These only bound or orient a surface that is an instance, and so a row, of its own. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "FACE_SURFACE",
          "ORIENTED_SURFACE",
          "CURVE_BOUNDED_SURFACE",
          "RECTANGULAR_TRIMMED_SURFACE");

  /** Surfaces whose names do not end in _SURFACE, and what has surfaces without listing them. */
  private static final Pattern OTHER_NAMES =
      Pattern.compile(
          "PLANE|SURFACE(_REPLICA|_OF_REVOLUTION|_OF_LINEAR_EXTRUSION)?|B_SPLINE_SURFACE_WITH_KNOTS"
              + "|(COMPLEX_)?TRIANGULATED_(FACE|SURFACE_SET)|(EXTRUDED|REVOLVED)_(AREA|FACE)_SOLID"
              + "|BLOCK|SPHERE|TORUS|RIGHT_CIRCULAR_(CONE|CYLINDER)|RIGHT_ANGULAR_WEDGE");

  private static final Pattern FACE_GEOMETRY = Pattern.compile("\\),#(\\d{1,10}),\\.[TF]\\.\\)$");

  private StepRows() {}

  /** The indices of the rows, in the file's order. */
  static int[] of(StepFile file) {
    BitSet rows = new BitSet();
    for (int i = 0; i < file.count(); i++) {
      String text = file.text(i);
      if (isSurface(text)) {
        rows.set(i);
      } else if (text.startsWith("ADVANCED_FACE(") || text.startsWith("FACE_SURFACE(")) {
        // Whatever a face lies on is a surface. If that is not in the file, the face says so.
        Matcher geometry = FACE_GEOMETRY.matcher(text);
        int surface = geometry.find() ? file.find(Long.parseLong(geometry.group(1))) : -1;
        if (surface < 0) {
          rows.set(i);
        } else if (!isWrapper(file.text(surface))) {
          rows.set(surface);
        }
      }
    }
    return rows.stream().toArray();
  }

  private static boolean isSurface(String text) {
    String type = text.substring(0, text.indexOf('('));
    boolean named =
        type.isEmpty()
            ? text.contains(")SURFACE(") || text.contains("B_SPLINE_SURFACE(")
            : (type.endsWith("_SURFACE") && !type.contains("_ON_"))
                || OTHER_NAMES.matcher(type).matches();
    return named && !isWrapper(text);
  }

  private static boolean isWrapper(String text) {
    return WRAPPERS.stream().anyMatch(text::contains);
  }
}
