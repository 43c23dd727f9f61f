package org.regulus.worker.cad;

import java.util.ArrayList;
import java.util.List;

/** Writes small STEP and IGES files. */
final class CadText {
  /** Points #1 (the origin) and #2, directions #3 to #5, and placements #6 and #7 at the origin. */
  private static final String STEP_HEAD =
      """
      ISO-10303-21;
      HEADER; FILE_NAME('a;b /* ( it''s \\S\\' 1','C:\\S\\'); ENDSEC;
      DATA; /* #1=PLANE('',#6); */
      #1=CARTESIAN_POINT('',(0.,0.,0.)); #2=CARTESIAN_POINT('',(1.,2.,3.));
      #3=DIRECTION('',(1.,0.,0.)); #4=DIRECTION('',(0.,1.,0.)); #5=DIRECTION('',(0.,0.,2.));
      #6=AXIS2_PLACEMENT_3D('',#1,$,$); #7=AXIS1_PLACEMENT('',#1,#5);
      """;

  static final String MILLIMETRES = ",,4Ha,b;,1Hf,1Hs,1Hp,32,38,6,308,15,1Hr,1.,2,2HMM,1,1.;";

  private CadText() {}

  /** A STEP file whose own instances start on line 7. */
  static String step(String instances) {
    return STEP_HEAD + instances + "\nENDSEC;\nEND-ISO-10303-21;\n";
  }

  /** STEP points, numbered from 100, from their coordinates. */
  static String points(String... coordinates) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < coordinates.length; i++) {
      text.append("#%d=CARTESIAN_POINT('',(%s));\n".formatted(100 + i, coordinates[i]));
    }
    return text.toString();
  }

  /** An IGES file of entities 1, 3, 5..., each its parameters or "FORM MATRIX parameters". */
  static String iges(String... entities) {
    return igesWith(MILLIMETRES, entities);
  }

  static String igesWith(String global, String... entities) {
    List<String> directory = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (String entity : entities) {
      String[] words = (entity.contains(" ") ? entity : "0 0 " + entity).split(" ", 3);
      String type = words[2].substring(0, 3);
      int number = directory.size() + 1;
      int first = parameters.size() + 1;
      for (int at = 0; at < words[2].length(); at += 64) {
        String part = words[2].substring(at, Math.min(at + 64, words[2].length()));
        parameters.add("%-64s%8d".formatted(part, number));
      }
      directory.add("%8s%8d%40s".formatted(type, first, words[1]));
      directory.add("%8s%24d%8s".formatted(type, parameters.size() + 1 - first, words[0]));
    }
    String counts = "S%7dG%7dD%7dP%7d".formatted(1, 1, directory.size(), parameters.size());
    return section('S', List.of("Flügel"))
        + section('G', List.of(global))
        + section('D', directory)
        + section('P', parameters)
        + section('T', List.of(counts));
  }

  private static String section(char letter, List<String> lines) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      text.append("%-72s%c%7d\n".formatted(lines.get(i), letter, i + 1));
    }
    return text.toString();
  }
}
