package org.regulus.worker.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regulus.worker.cad.CadText.iges;
import static org.regulus.worker.cad.CadText.igesWith;
import static org.regulus.worker.cad.Samples.assertLiesOn;
import static org.regulus.worker.cad.Samples.assertPoint;
import static org.regulus.worker.cad.Samples.last;
import static org.regulus.worker.cad.Samples.radius;
import static org.regulus.worker.cad.Samples.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.internal.approximate.Vec;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;

class IgesSurfacesTest {
  /** The surface (u, v, u^2 v) on the unit square, short of its parameter ranges. */
  static final String SPLINE =
      "128,2,1,2,1,0,0,1,0,0,0,0,0,1,1,1,0,0,1,1,1,1,1,1,1,1,"
          + "0,0,0,5.D-1,0,0,1,0,0,0,1,0,0.5d0,1,0,1,1,1";

  private static final String ORIGIN = "116,0,0,0;";
  private static final String UP = "123,0,0,1;";

  /** The first entity moved along z, so that the edge v = 0 is that curve. */
  private static Row tabulated(String curve) {
    return last(iges(curve, "122,1,0,0,7;"));
  }

  @Test
  void splineIsNarrowedToItsRanges() {
    CadSurface surface = read(iges(ORIGIN, SPLINE + ",0.2,0.6,0,9;")).get(0);
    assertThat(surface.id()).isEqualTo("part#3");
    assertThat(surface.origin()).isEqualTo("models/part:5");
    assertPoint(surface.row(), 0.5, 0.5, 0.4, 0.5, 0.08);
    assertPoint(surface.row(), 1, 1, 0.6, 1, 0.36);
  }

  @Test
  void matricesApplyInTheOrderOfTheirChain() {
    String turn = "0 1 124,0,-1,0,0,1,0,0,0,0,0,1,0;";
    Row row = last(iges("124,1,0,0,10,0,1,0,0,0,0,1,0;", turn, "0 3 " + SPLINE + ";"));
    assertPoint(row, 0.4, 0.5, 9.5, 0.4, 0.08);
  }

  @Test
  void fileChoosesItsDelimitersAndUnit() {
    Row row =
        last(igesWith("1H//1H#/1Ha/1Hf/1Hs/1Hp/32/38/6/308/15/1Hr/1./1/4HINCH#", "108/0/2/0/6#"));
    assertLiesOn(row, p -> p.y() - 3);
    assertThat(row.getUnit()).isEqualTo(25.4);
    assertThat(last(iges("108,0,2,0,6;")).getUnit()).isEqualTo(1);
  }

  @Test
  void recordsNeedNoLineBreaks() {
    String text = iges("108,0,2,0,6;").replace('ü', 'u');
    assertLiesOn(last(text.replace("\n", "")), p -> p.y() - 3);
    assertLiesOn(last(text.replace("\n", "\r\n")), p -> p.y() - 3);
  }

  @Test
  void analyticSurfacesSatisfyTheirEquations() {
    assertLiesOn(last(iges("116,1,2,3;", UP, "190,1,3;")), p -> p.z() - 3);
    assertLiesOn(last(iges(ORIGIN, UP, "192,1,3,2.5;")), p -> radius(p) - 2.5);
    assertLiesOn(last(iges(ORIGIN, UP, "194,1,3,2,45;")), p -> radius(p) - 2 - p.z());
    assertLiesOn(last(iges("116,1,2,3;", "196,1,2;")), p -> p.distance(new Vec(1, 2, 3)) - 2);
    assertLiesOn(last(iges(ORIGIN, UP, "198,1,3,5,2;")), p -> Math.hypot(radius(p) - 5, p.z()) - 2);
  }

  @Test
  void bicubicPatchesSkipTheirPlaceholders() {
    // (u, v, u^2 v) for u from 0 to 1 and from 1 to 3, in powers of u minus its break.
    String zeros = ",0".repeat(9);
    String patch =
        ",%d,1,0,0,0,0,0" + zeros + ",0,0,0,0,1,0,0" + zeros + ",0,0,0,0,%d,%d,1" + zeros;
    String unused = ",9".repeat(48);
    String patches =
        patch.formatted(0, 0, 0) + unused + patch.formatted(1, 1, 2) + unused.repeat(3);
    Row row = last(iges("114,6,1,2,1,0,1,3,0,2" + patches + ";"));
    assertLiesOn(row, p -> p.z() - p.x() * p.x() * p.y());
    assertPoint(row, 1, 1, 3, 2, 18);
  }

  @Test
  void ruledSurfaceJoinsEqualAngles() {
    Row row = last(iges("100,-1,0,0,1,-1,1,-1;", "100,1,0,0,1,1,1,1;", "1 0 118,1,3,0,0;"));
    assertLiesOn(row, p -> radius(p) - Math.hypot(1, p.z()));
  }

  @Test
  void ruledSurfaceJoinsEqualLengthsOrParametersAsItsFormSays() {
    String uneven = "106,2,3,0,0,0,1,0,0,4,0,0;";
    String line = "110,4,1,1,0,1,1;";
    assertPoint(last(iges(uneven, line, "0 0 118,1,3,1,0;")), 0.5, 1, 1, 1, 1);
    assertPoint(last(iges(uneven, line, "1 0 118,1,3,1,0;")), 0.5, 1, 2, 1, 1);
  }

  @Test
  void revolutionRunsBetweenItsAngles() {
    Row row = last(iges("110,0,0,0,0,0,5;", "110,1,0,0,2,0,1;", "120,1,3,0,1.5707963268;"));
    assertLiesOn(row, p -> radius(p) - 1 - p.z());
    assertPoint(row, 1, 1, 0, 2, 1);
  }

  @Test
  void tabulatedCylinderEndsAtItsPoint() {
    assertPoint(tabulated("110,1,0,0,3,0,0;"), 1, 1, 2, 0, 7);
  }

  @Test
  void conicsAreSweptExactly() {
    assertLiesOn(
        last(iges("1 0 104,1,0,4,0,0,-4,0,2,0,0,-1;", "122,1,2,0,1;")),
        p -> p.x() * p.x() + 4 * p.y() * p.y() - 4);
    assertPoint(tabulated("1 0 104,1,0,4,0,0,-4,0,2,0,0,-1;"), 1.0 / 3, 0, 0, 1, 0);
    assertLiesOn(
        last(iges("2 0 104,1,0,-1,0,0,-9,0,5,-4,3,0;", "122,1,5,-4,1;")),
        p -> p.x() * p.x() - p.y() * p.y() - 9);
    assertLiesOn(tabulated("3 0 104,1,0,0,0,-1,0,0,0,0,2,4;"), p -> p.y() - p.x() * p.x());
  }

  @Test
  void splineCurvesAreSweptBetweenTheirEnds() {
    Row cubic = tabulated("112,3,2,3,1,1,3,0,1,0,0,0,0,0,1,0,0,0,0;");
    assertLiesOn(cubic, p -> p.y() - Math.pow(p.x(), 3));
    assertPoint(cubic, 1, 0, 2, 8, 0);
    Row parabola = tabulated("126,2,2,1,0,1,0,0,0,0,1,1,1,1,1,1,0,0,0,1,0,0,2,4,0,0,0.5;");
    assertLiesOn(parabola, p -> p.y() - p.x() * p.x());
    assertPoint(parabola, 1, 0, 1, 1, 0);
  }

  @Test
  void compositeCurveRunsThroughItsParts() {
    Row row = last(iges("110,1,-1,0,1,0,0;", "100,0,0,0,1,0,0,1;", "102,2,1,3;", "122,5,1,-1,2;"));
    assertPoint(row, 0.75, 1, Math.sqrt(0.5), Math.sqrt(0.5), 2);
  }

  @Test
  void offsetFollowsItsIndicator() {
    assertPoint(last(iges(SPLINE + ";", "140,-0.4,-0.2,0.9,2,1;")), 0, 0, 0, 0, 2);
    assertPoint(last(iges(SPLINE + ";", "140,0.4,0.2,-0.9,2,1;")), 0, 0, 0, 0, -2);
  }

  @Test
  void noSurfaceGoesMissing() {
    List<CadSurface> rows =
        read(iges("158,1,0,0,0;", "122,3,0,0,1;", "122,99,0,0,1;", "108,0,2,0", "108,0,x,0,1;"));
    assertThat(rows)
        .extracting(row -> row.row().getFault().getVerdict())
        .containsExactly(
            Verdict.UNSUPPORTED,
            Verdict.UNSUPPORTED,
            Verdict.INVALID,
            Verdict.INVALID,
            Verdict.INVALID);
    assertThat(rows.get(4).row().getFault().getMessage()).contains("line 17", "'x'");
  }
}
