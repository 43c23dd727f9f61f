package org.regulus.internal.approximate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.notation.Notation;

class SeamsTest {
  @Test
  void samplesReachThePointsFarthestFromTwoRoundedPlanes() {
    Level level =
        new Level(Notation.realEquation("x*y-0.0000000001", List.of(), Map.of()).formula(), 7);
    Box box = new Box(new Vec(-2, -2, -2), new Vec(2, 2, 2));
    Surface surface = new ImplicitSurface(level, box, new Scale(7, 7e-4), Deadline.NEVER);
    double farthest =
        surface.samples(Density.MEASURE).stream()
            .mapToDouble(site -> Math.min(Math.abs(site.point().x()), Math.abs(site.point().y())))
            .max()
            .orElseThrow();
    assertThat(farthest).isCloseTo(1e-5, withinPercentage(1));
  }
}
