package org.regulus.internal.stage.numerical;

import java.util.List;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.approximate.Box;
import org.regulus.internal.approximate.Chart;
import org.regulus.internal.approximate.FormulaChart;
import org.regulus.internal.approximate.ImplicitSurface;
import org.regulus.internal.approximate.Interval;
import org.regulus.internal.approximate.Level;
import org.regulus.internal.approximate.ParametricSurface;
import org.regulus.internal.approximate.Scale;
import org.regulus.internal.approximate.Sheet;
import org.regulus.internal.approximate.Surface;
import org.regulus.schema.NumericalWork;

/** The surface that a message describes. */
final class Subject {
  private Subject() {}

  static boolean isEquation(NumericalWork work) {
    return work.getOutputs().size() == 1;
  }

  static Surface surface(NumericalWork work, Deadline deadline) {
    Scale scale = new Scale(work.getFound().getSize(), work.getFound().getTolerance());
    if (isEquation(work)) {
      Box box = Wire.box(work.getRegion());
      return new ImplicitSurface(
          new Level(Wire.formula(work), box.diagonal()), box, scale, deadline);
    }
    return new ParametricSurface(
        chart(work), work.getCut() == null ? null : Wire.box(work.getCut()), scale);
  }

  static Chart chart(NumericalWork work) {
    List<Interval> domain = Wire.intervals(work.getRegion());
    return work.getPatch() != null
        ? Patches.chart(work.getPatch(), domain)
        : new FormulaChart(Wire.formula(work), domain.get(0), domain.get(1));
  }

  static List<Sheet> sheets(NumericalWork work) {
    return work.getFound().getRails().stream().map(Wire::sheet).toList();
  }
}
