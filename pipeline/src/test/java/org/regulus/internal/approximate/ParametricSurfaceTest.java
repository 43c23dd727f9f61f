package org.regulus.internal.approximate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regulus.internal.notation.Notation;

class ParametricSurfaceTest {
  @ParameterizedTest
  @CsvSource({
    "u*v + u^3, true",
    "u^3 - v^3, false",
    "u*v + abs(u + 0.9)*v^2 - (u + 0.9)*v^2, false"
  })
  void strayLineIsBeliedOnlyByALineOnARationalSurface(String z, boolean belied) {
    Interval range = new Interval(-1, 1);
    Chart chart =
        new FormulaChart(
            Notation.realMap(List.of("u", "v", z), List.of(), Map.of()).formula(), range, range);
    Surface surface = new ParametricSurface(chart, null, new Scale(4, 4e-4));
    Site site = Grid.site(chart, 0.7, 0.6);

    Chord stray = surface.chord(site, new Vec(2, 1, 0).across(site.normal()).unit(), 1);

    assertThat(stray.deviation()).isGreaterThan(surface.scale().tolerance());
    assertThat(surface.belies(stray)).isEqualTo(belied);
  }
}
