package org.regulus.worker.cad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.worker.cad.CadText.iges;
import static org.regulus.worker.cad.CadText.step;
import static org.regulus.worker.cad.Samples.last;
import static org.regulus.worker.cad.Samples.read;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DamagedFilesTest {
  private static final List<String> FILES =
      List.of(
          step(
              StepSurfacesTest.QUARTER_CYLINDER
                  + """
                  #11=ELLIPSE('',#6,3.,2.); #12=TRIMMED_CURVE('',#11,(#100),(1.5),.T.,$);
                  #13=SURFACE_OF_REVOLUTION('',#12,#7); #14=OFFSET_SURFACE('',#13,1.,.F.);
                  #15=BEZIER_CURVE('',2,(#100,#102,#104),$,.F.,.F.); #16=VECTOR('',#5,1.);
                  #17=SURFACE_OF_LINEAR_EXTRUSION('',#15,#16); #18=CONICAL_SURFACE('',#6,1.,1.);
                  #19=(LENGTH_UNIT() SI_UNIT($,.METRE.)); #20=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#19)) A());"""),
          iges(
              IgesSurfacesTest.SPLINE + ",0,1,0,1;",
              "100,0,0,0,1,0,0,1;",
              "2 0 104,1,0,-1,0,0,-9,0,5,-4,3,0;",
              "126,2,2,1,0,1,0,0,0,0,1,1,1,1,1,1,0,0,0,1,0,0,2,4,0,0,0.5;",
              "102,2,3,7;",
              "1 0 118,5,9,0,0;",
              "110,0,0,0,0,1,0;",
              "124,1,0,0,10,0,1,0,0,0,0,1,0;",
              "0 15 120,13,5,0,1;",
              "140,0,0,1,2,1;"));

  @Test
  void fileCutAnywhereIsRefusedWithALine() {
    for (String file : FILES) {
      assertThat(read(file)).isNotEmpty().allMatch(surface -> surface.row().getFault() == null);
      byte[] bytes = file.getBytes(UTF_8);
      for (int length = 0; length < bytes.length - 9; length += 3) {
        byte[] cut = Arrays.copyOf(bytes, length);
        assertThatThrownBy(() -> read(cut))
            .isInstanceOf(CadException.class)
            .hasMessageMatching("models/part:\\d+: .*");
      }
    }
  }

  @Test
  void lostLineIsNamed() {
    String file = FILES.get(1);
    assertThatThrownBy(() -> read(file.replaceFirst(".*D      3\n", "")))
        .hasMessageStartingWith("models/part:6: expected sequence number 4");
    assertThatThrownBy(() -> read(file.replaceFirst(".*D     19\n.*\n", "")))
        .hasMessageContaining("the last lines of the directory are missing");
    assertThatThrownBy(() -> read(step("#10=PLANE('',#6)\n#11=PLANE('',#6);")))
        .hasMessageStartingWith("models/part:7: expected an instance");
    assertThatThrownBy(() -> read(step("#10=PLANE('',#6);\n#10=PLANE('',#6);")))
        .hasMessageStartingWith("models/part:8: #10 is defined twice");
  }

  @Test
  void changedBytesGiveRowsOrAClearError() {
    String alphabet = "0123456789012345678900--.,,;()#'$ED \n";
    for (int seed = 0; seed < Integer.getInteger("cad.seeds", 3000); seed++) {
      Random random = new Random(seed * 7919L);
      char[] text = FILES.get(seed % 2).toCharArray();
      for (int left = 1 + random.nextInt(3); left > 0; ) {
        int at = random.nextInt(text.length);
        if (text[at] > ' ') {
          text[at] = alphabet.charAt(random.nextInt(alphabet.length()));
          left--;
        }
      }
      try {
        assertThat(read(new String(text)))
            .as("seed %d", seed)
            .allMatch(s -> (s.row().getFault() == null) != (s.row().getPatch() == null));
      } catch (CadException refusal) {
        assertThat(refusal).hasMessageMatching("models/part:\\d+: .*");
      } catch (RuntimeException crash) {
        throw new AssertionError("seed " + seed, crash);
      }
    }
  }

  @Test
  void curveThatMultipliesItselfIsStopped() {
    String[] entities = new String[12];
    Arrays.setAll(entities, i -> "102,9" + ("," + (2 * i - 1)).repeat(9) + ";");
    entities[0] = "110,0,0,0,1,0,0;";
    entities[11] = "122,21,0,0,1;";
    assertThat(last(iges(entities)).getFault().getMessage()).contains("more than 50000 pieces");
  }
}
