package org.regulus.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.regulus.internal.approximate.Vec;
import org.regulus.internal.notation.Notation;

class LineFamilyTest {
  private static LineFamily family(String... xyz) {
    return LineFamily.of(Notation.realMap(List.of(xyz), List.of("s", "t"), Map.of()).formula())
        .orElseThrow();
  }

  @Test
  void hyperboloidIsFramedAroundItsWaistWhereverItIs() {
    Ball frame =
        family("500 + (30*(1-s^2) - 2*s*t)/(1+s^2)", "(60*s + (1-s^2)*t)/(1+s^2)", "t").frame();
    assertThat(frame.centre().distance(new Vec(500, 0, 0))).isLessThan(3);
    assertThat(frame.radius()).isBetween(60.0, 120.0);
  }

  @Test
  void coneIsFramedAroundItsVertex() {
    Ball frame = family("7 + (t-3)*s", "(t-3)*s^2 - 1", "t").frame();
    assertThat(frame.centre().distance(new Vec(7, -1, 3))).isLessThan(1e-6);
    assertThat(frame.radius()).isEqualTo(2);
  }

  @Test
  void thinCylinderIsFramedAroundItsAxis() {
    Ball frame = family("4 + (1-s^2)/(100+100*s^2)", "2*s/(100+100*s^2)", "t").frame();
    assertThat(frame.centre().distance(new Vec(4, 0, 0))).isLessThan(0.002);
    assertThat(frame.radius()).isBetween(0.015, 0.04);
  }

  @Test
  void sheetsEndAtTheFrameAndNeverJumpAcrossAPole() {
    LineFamily family = family("s", "t*s + 1/(s^2-1)", "t");
    Ball frame = family.frame();
    assertThat(family.sheets()).hasSizeGreaterThan(1);
    for (List<Segment> sheet : family.sheets()) {
      for (int i = 1; i < sheet.size(); i++) {
        assertThat(sheet.get(i).to().distance(frame.centre()))
            .isCloseTo(frame.radius(), within(1e-9));
        assertThat(sheet.get(i).distance(sheet.get(i - 1))).isLessThan(0.3 * frame.radius());
      }
    }
  }
}
