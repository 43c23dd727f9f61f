package org.regulus.worker.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regulus.worker.cad.CadText.points;
import static org.regulus.worker.cad.CadText.step;
import static org.regulus.worker.cad.Samples.assertLiesOn;
import static org.regulus.worker.cad.Samples.assertPoint;
import static org.regulus.worker.cad.Samples.last;
import static org.regulus.worker.cad.Samples.radius;
import static org.regulus.worker.cad.Samples.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.schema.Row;

class StepSurfacesTest {
  /** The Bézier net of (u, v, u^2 v) on the unit square. */
  static final String NET =
      points("0.,0.,0.", "0.,1.,0.", "0.5,0.,0.", "0.5,1.,0.", "1.,0.,0.", "1.,1.,1.");

  static final String SPLINE =
      "2,1,((#100,#101),(#102,#103),(#104,#105)),.UNSPECIFIED.,.F.,.F.,.F.";

  static final String QUARTER_CYLINDER =
      points("1.,0.,0.", "1.,0.,2.", "1.,1.,0.", "1.,1.,2.", "0.,1.,0.", "0.,1.,2.")
          + "#10=(BOUNDED_SURFACE() B_SPLINE_SURFACE("
          + SPLINE
          + """
          ) B_SPLINE_SURFACE_WITH_KNOTS((3,3),(2,2),(0.,1.),(0.,5.E0),.UNSPECIFIED.)
          GEOMETRIC_REPRESENTATION_ITEM() RATIONAL_B_SPLINE_SURFACE(((1.,1.),(1.,1.),(2.,2.)))
          REPRESENTATION_ITEM('') SURFACE());""";

  /** Curve #10 moved along z, so that the edge v = 0 is the curve. */
  private static Row extruded(String curve) {
    return last(step(curve + "#20=VECTOR('',#5,1.); #21=SURFACE_OF_LINEAR_EXTRUSION('',#10,#20);"));
  }

  @Test
  void surfaceIsNamedByFileAndInstance() {
    CadSurface plane =
        read(step("#10=AXIS2_PLACEMENT_3D('',#2,#4,#3);\n#11=PLANE('',#10);")).get(0);
    assertThat(plane.id()).isEqualTo("part#11");
    assertThat(plane.origin()).isEqualTo("models/part:8");
    assertLiesOn(plane.row(), p -> p.y() - 2);
    assertThat(plane.row().getWarnings()).singleElement().asString().contains("unbounded");
  }

  @Test
  void analyticSurfacesSatisfyTheirEquations() {
    assertLiesOn(
        last(step("#10=AXIS2_PLACEMENT_3D('',#2,#3,$); #11=CYLINDRICAL_SURFACE('',#10,4.);")),
        p -> Math.hypot(p.y() - 2, p.z() - 3) - 4);
    assertLiesOn(
        last(step("#10=CONICAL_SURFACE('',#6,2.,0.3);")),
        p -> radius(p) - 2 - p.z() * Math.tan(0.3));
    assertLiesOn(last(step("#10=SPHERICAL_SURFACE('',#6,3.);")), p -> p.norm() - 3);
    assertLiesOn(
        last(step("#10=TOROIDAL_SURFACE('',#6,5.,2.);")),
        p -> Math.hypot(radius(p) - 5, p.z()) - 2);
  }

  @Test
  void conePlacedAtItsApexKeepsItsExtent() {
    Row cone = last(step("#10=CONICAL_SURFACE('',#6,1.E-16,0.3);"));
    assertPoint(cone, 0, 1, Math.sin(0.3), 0, Math.cos(0.3));
  }

  @Test
  void positiveOffsetGoesOutwards() {
    String offset = "#11=OFFSET_SURFACE('',#10,0.5,.F.);";
    assertLiesOn(last(step("#10=SPHERICAL_SURFACE('',#6,3.);" + offset)), p -> p.norm() - 3.5);
    assertLiesOn(last(step("#10=CYLINDRICAL_SURFACE('',#6,3.);" + offset)), p -> radius(p) - 3.5);
    assertLiesOn(last(step("#10=PLANE('',#6);" + offset)), p -> p.z() - 0.5);
  }

  @Test
  void splinesOfEveryFlavourHaveTheirKnots() {
    for (String surface :
        List.of(
            "BEZIER_SURFACE(''," + SPLINE + ")",
            "QUASI_UNIFORM_SURFACE(''," + SPLINE + ")",
            "B_SPLINE_SURFACE_WITH_KNOTS(''," + SPLINE + ",(3,3),(2,2),(1.,4.),(0.,2.),$)")) {
      assertPoint(last(step(NET + "#10=" + surface + ";")), 0.4, 0.5, 0.4, 0.5, 0.08);
    }
    Row uniform = last(step(NET + "#10=UNIFORM_SURFACE(''," + SPLINE + ");"));
    assertPoint(uniform, 0, 0, 0.25, 0, 0);
    assertPoint(uniform, 1, 1, 0.75, 1, 0.5);
  }

  @Test
  void complexInstanceCarriesWeights() {
    Row row = last(step(QUARTER_CYLINDER));
    assertLiesOn(row, p -> radius(p) - 1);
    assertPoint(row, 0.5, 0.5, 0.6, 0.8, 1);
  }

  @Test
  void conicsAreExtrudedExactly() {
    assertLiesOn(extruded("#10=ELLIPSE('',#6,3.,2.);"), p -> Math.hypot(p.x() / 3, p.y() / 2) - 1);
    assertLiesOn(extruded("#10=PARABOLA('',#6,2.);"), p -> p.y() * p.y() - 8 * p.x());
    assertLiesOn(
        extruded("#10=HYPERBOLA('',#6,3.,2.);"), p -> p.x() * p.x() / 9 - p.y() * p.y() / 4 - 1);
  }

  @Test
  void senseChoosesTheArcOfACircle() {
    String arc =
        points("2.,0.,0.", "0.,2.,0.")
            + "#9=CIRCLE('',#6,2.); #10=TRIMMED_CURVE('',#9,(#100),(#101),%s,.CARTESIAN.);";
    double root = Math.sqrt(2);
    assertPoint(extruded(arc.formatted(".T.")), 0.5, 0, root, root, 0);
    assertPoint(extruded(arc.formatted(".F.")), 0.5, 0, -root, -root, 0);
    assertPoint(extruded(arc.formatted(".F.")), 0, 0, 2, 0, 0);
  }

  @Test
  void trimOfAClosedCurveMayCrossItsSeam() {
    Row row =
        extruded(
            points("0.,0.,0.", "4.,0.,0.", "0.,4.,0.")
                + """
                #9=POLYLINE('',(#100,#101,#102,#100));
                #10=TRIMMED_CURVE('',#9,(PARAMETER_VALUE(2.5)),(PARAMETER_VALUE(0.5)),.T.,$);""");
    assertPoint(row, 0, 0, 0, 2, 0);
    assertPoint(row, 0.5, 0, 0, 0, 0);
    assertPoint(row, 1, 0, 2, 0, 0);
  }

  @Test
  void compositeCurveJoinsSplinesAndReversedLines() {
    Row row =
        extruded(
            points("0.,0.,0.", "1.,0.,0.", "2.,4.,0.", "5.,4.,0.")
                + """
                #11=B_SPLINE_CURVE_WITH_KNOTS('',2,(#100,#101,#102),$,.F.,.F.,(3,3),(0.,1.),$);
                #12=POLYLINE('',(#103,#102));
                #13=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#11);
                #14=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.F.,#12);
                #10=COMPOSITE_CURVE('',(#13,#14),.F.);""");
    assertPoint(row, 0.25, 0, 1, 1, 0);
    assertPoint(row, 1, 0, 5, 4, 0);
  }

  @Test
  void skewLineRevolvesToAHyperboloid() {
    String text =
        points("1.,0.,0.")
            + """
            #10=DIRECTION('',(0.,1.,1.)); #11=VECTOR('',#10,3.); #12=LINE('',#100,#11);
            #13=SURFACE_OF_REVOLUTION('',#12,#7);""";
    assertLiesOn(last(step(text)), p -> radius(p) - Math.hypot(1, p.z()));
  }

  @Test
  void eachRepresentationHasItsOwnUnits() {
    List<CadSurface> cones =
        read(
            step(
                """
                #10=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));
                #11=(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.));
                #12=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#10);
                #13=(CONVERSION_BASED_UNIT('INCH',#12) LENGTH_UNIT() NAMED_UNIT(*));
                #14=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.017453292519943),#11);
                #15=(CONVERSION_BASED_UNIT('DEGREE',#14) NAMED_UNIT(*) PLANE_ANGLE_UNIT());
                #16=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#10,#11)) REPRESENTATION_CONTEXT('',''));
                #17=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#13,#15)) REPRESENTATION_CONTEXT('',''));
                #20=CONICAL_SURFACE('',#6,1.,0.785398163397448); #21=CONICAL_SURFACE('',#6,1.,45.);
                #22=SHAPE_REPRESENTATION('',(#20),#16); #23=SHAPE_REPRESENTATION('',(#21),#17);"""));
    assertThat(cones).extracting(c -> c.row().getUnit().floatValue()).containsExactly(1f, 25.4f);
    cones.forEach(cone -> assertLiesOn(cone.row(), p -> radius(p) - 1 - p.z()));
  }

  @Test
  void noSurfaceGoesMissing() {
    List<CadSurface> rows =
        read(
            step(
                """
                #10=DUPIN_CYCLIDE_SURFACE('',#6,1.,2.,3.);
                #11=VENDOR_SHEET('',#6); #12=ADVANCED_FACE('',(),#11,.T.);
                #13=ADVANCED_FACE('',(),#99,.T.);
                #14=OFFSET_SURFACE('',#14,1.,.F.);
                #15=BLOCK('',#6,1.,1.,1.);
                #16=RECTANGULAR_TRIMMED_SURFACE('',#10,0.,1.,0.,1.,.T.,.T.);"""));
    assertThat(rows)
        .extracting(row -> row.id() + " " + row.row().getFault().getVerdict())
        .containsExactly(
            "part#10 UNSUPPORTED",
            "part#11 UNSUPPORTED",
            "part#13 INVALID",
            "part#14 INVALID",
            "part#15 UNSUPPORTED");
    assertThat(rows.get(2).row().getFault().getMessage()).contains("line 9", "'#99'");
  }
}
