package org.regulus.internal.stage;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.ReducedForm;

/** A row that gives a moving line, as a map like any other: it need be neither proper nor short. */
final class LineInput {
  private LineInput() {}

  static RationalMap map(Input.Form form, List<RationalFunction> entries) {
    List<Univariate> minors;
    if (form == Input.Form.PLUCKER) {
      minors = cleared(entries);
      if (!PluckerCurve.isLine(minors)) {
        throw new NoSurface(
            "plucker describes no lines: p12*p34 - p13*p24 + p14*p23 must be 0;"
                + " give the minors in the order 12, 13, 14, 23, 24, 34");
      }
    } else {
      minors = PluckerCurve.minors(cleared(entries.subList(0, 4)), cleared(entries.subList(4, 8)));
      minors = form == Input.Form.MU_BASIS ? PluckerCurve.dual(minors) : minors;
    }
    if (Forms.degree(minors) < 0) {
      throw new NoSurface("the row describes no line: its vectors are zero or proportional");
    }
    PluckerCurve lines = new PluckerCurve(minors);
    for (int axis = 2; axis >= 0; axis--) {
      if (!lines.minor(axis, PluckerCurve.W).isZero()) {
        return RationalMap.of(new ReducedForm(lines, axis).coordinates());
      }
    }
    throw new NoSurface("the row's lines all lie at infinity");
  }

  private static List<Univariate> cleared(List<RationalFunction> entries) {
    List<Polynomial> cleared = new ArrayList<>(RationalMap.of(entries).coordinates());
    return cleared.subList(0, entries.size()).stream().map(Polynomial::univariate).toList();
  }
}
