package org.regulus.worker.cad;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Vec;
import org.regulus.worker.cad.StepEntity.Value;

/** The surfaces of ISO 10303-42, which AP203, AP214 and AP242 share. */
final class StepSurfaces implements SurfaceSource {
  private final StepFile file;
  private final StepUnits units;
  private final int[] surfaces;

  StepSurfaces(StepFile file) {
    this.file = file;
    units = new StepUnits(file);
    surfaces = StepRows.of(file);
  }

  @Override
  public int count() {
    return surfaces.length;
  }

  @Override
  public long entity(int index) {
    return file.number(surfaces[index]);
  }

  @Override
  public int line(int index) {
    return file.line(surfaces[index]);
  }

  @Override
  public @Nullable Double unit(int index) {
    return units.of(surfaces[index]).length();
  }

  @Override
  public Net surface(int index) {
    return surface(file.entity(surfaces[index]), units.of(surfaces[index]).angle(), 0);
  }

  private static Net surface(StepEntity surface, double angleUnit, int depth) {
    if (depth > MAX_DEPTH) {
      throw surface.damaged("is defined through itself");
    }
    return switch (surface.type()) {
      case "PLANE" -> Shapes.plane(surface.get(1).frame());
      case "CYLINDRICAL_SURFACE" -> Shapes.cone(surface.get(1).frame(), surface.get(2).real(), 0);
      case "CONICAL_SURFACE" ->
          Shapes.cone(
              surface.get(1).frame(), surface.get(2).real(), surface.get(3).real() * angleUnit);
      case "SPHERICAL_SURFACE" -> Shapes.sphere(surface.get(1).frame(), surface.get(2).real());
      case "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE" ->
          Shapes.torus(surface.get(1).frame(), surface.get(2).real(), surface.get(3).real());
      case "SURFACE_OF_LINEAR_EXTRUSION" -> {
        Curve curve = new StepCurves(angleUnit).curve(surface.get(1).entity(), 0);
        Vec along = surface.get(2).vector().unit().times(curve.reach());
        yield Shapes.extrusion(curve, along).ofEndlessSurface();
      }
      case "SURFACE_OF_REVOLUTION" -> revolution(surface, angleUnit);
      case "OFFSET_SURFACE" ->
          surface(surface.get(1).entity(), angleUnit, depth + 1).offsetBy(surface.get(2).real());
      case "ADVANCED_FACE", "FACE_SURFACE" ->
          surface(surface.get(2).entity(), angleUnit, depth + 1);
      case "RECTANGULAR_TRIMMED_SURFACE", "CURVE_BOUNDED_SURFACE" ->
          surface(surface.get(1).entity(), angleUnit, depth + 1);
      default -> spline(surface);
    };
  }

  private static Net revolution(StepEntity surface, double angleUnit) {
    StepEntity profile = surface.get(1).entity();
    Curve curve = new StepCurves(angleUnit).curve(profile, 0);
    Frame axis = surface.get(2).frame();
    if (!profile.is("LINE")) {
      Net net = Shapes.revolution(curve, axis, 0, 0);
      return profile.is("PARABOLA") || profile.is("HYPERBOLA") ? net.ofEndlessSurface() : net;
    }
    double radius = curve.start().minus(axis.origin()).across(axis.z()).norm();
    Vec along = curve.end().minus(curve.start()).unit().times(Shapes.extent(axis, radius / 2));
    return Shapes.revolution(Curve.segment(curve.start(), curve.start().plus(along)), axis, 0, 0)
        .ofEndlessSurface();
  }

  private static Net spline(StepEntity surface) {
    if (!surface.type().matches(".*(B_SPLINE|UNIFORM|BEZIER)_SURFACE.*")) {
      throw BadEntity.unsupported("the surface type " + Numbers.quote(surface.type()));
    }
    Value spline = surface.own("B_SPLINE_SURFACE", 1);
    int degreeU = StepKnots.degree(surface, spline.get(0));
    int degreeV = StepKnots.degree(surface, spline.get(1));
    double[][][] points =
        spline.get(2).items().stream().map(StepCurves::points).toArray(double[][][]::new);
    if (points.length == 0 || Arrays.stream(points).anyMatch(r -> r.length != points[0].length)) {
      throw surface.damaged("has control points that form no grid");
    }
    if (surface.is("RATIONAL_B_SPLINE_SURFACE")) {
      Value weights = surface.own("RATIONAL_B_SPLINE_SURFACE", 8).get(0);
      for (int i = 0; i < points.length; i++) {
        StepCurves.weigh(points[i], weights.get(i));
      }
    }
    return new Net(
        degreeU,
        degreeV,
        knots(surface, 0, degreeU, points.length),
        knots(surface, 1, degreeV, points[0].length),
        points);
  }

  private static List<Double> knots(StepEntity surface, int axis, int degree, int points) {
    double[] knots;
    if (surface.is("B_SPLINE_SURFACE_WITH_KNOTS")) {
      Value own = surface.own("B_SPLINE_SURFACE_WITH_KNOTS", 8);
      knots = StepKnots.listed(surface, own.get(axis), own.get(2 + axis), points + degree + 1);
    } else {
      knots = StepKnots.implied(surface, "SURFACE", degree, points);
    }
    return Arrays.stream(knots).boxed().toList();
  }
}
