package org.regulus.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.internal.stage.Rows.substitute;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regulus.internal.forms.Texts;
import org.regulus.internal.stage.Request;

class RegulusTest {
  private final Regulus regulus = new Regulus();

  /** A program that uses the library, for a JVM of its own. */
  static final class Program {
    public static void main(String[] arguments) {
      System.out.print(new Regulus().classify(Surface.equation("z=x*y")).verdict());
    }
  }

  @Test
  void programWithoutLoggingHearsNothingOfIt() throws IOException, InterruptedException {
    String path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.contains("slf4j-nop") && !entry.contains("logback"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command = new ProcessBuilder(java, "-cp", path, Program.class.getName());
    command.environment().remove("JAVA_TOOL_OPTIONS");
    Process program = command.redirectErrorStream(true).start();
    assertThat(new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo("RATIONAL_RULED");
    assertThat(program.waitFor()).isZero();
  }

  @Test
  void examplesOfTheManualGiveWhatItSays() {
    Analysis found =
        regulus.with(Representation.IMPLICIT).classify(Surface.parametrization("u*v", "v", "u^2"));
    assertThat(found.parametrization()).contains(List.of("s*t", "t", "s^2"));
    assertThat(found.implicit()).contains("y^2*z-x^2");
    assertThat(regulus.muBasisOfCurve("s^2", "s^3").lines())
        .hasToString("[[s, -1, 0], [1, 0, -s^2]]");
    assertThat(regulus.invert(List.of("p", "q", "r"), List.of("p", "p*q", "q*r", "r^2")).formulas())
        .contains(List.of("x", "y/x", "x*z/y"));
  }

  @Test
  void enumsMirrorThoseInside() {
    assertThat(Arrays.toString(Representation.values()))
        .isEqualTo(Arrays.toString(Request.values()));
    assertThat(Arrays.toString(Verdict.values()))
        .isEqualTo(Arrays.toString(org.regulus.schema.Verdict.values()));
    assertThat(Arrays.toString(Kind.values()))
        .isEqualTo(Arrays.toString(org.regulus.schema.Kind.values()));
  }

  @Test
  void settingsAndSurfacesAreNotChangedByTheirCopies() {
    Surface open = Surface.equation("x^2+y^2=k*z^2");
    Analysis cone = regulus.with(Representation.IMPLICIT).classify(open.withParameter("k", "4"));
    assertThat(cone.kind()).contains(Kind.CONE);
    assertThat(cone.vertex()).contains(List.of("0", "0", "0"));
    assertThat(cone.implicit()).contains("x^2+y^2-4*z^2");
    assertThat(regulus.classify(open.withParameter("k", "4")).implicit()).isEmpty();
    assertThat(regulus.classify(open).verdict()).isEqualTo(Verdict.INVALID);
  }

  @Test
  void badSettingsAreRefusedAtOnce() {
    assertThatThrownBy(() -> regulus.withTolerance(Double.NaN))
        .hasMessageContaining("between 0 and 1");
    assertThatThrownBy(() -> regulus.withTimeLimit(Duration.ZERO)).hasMessageContaining("1 ms");
  }

  @Test
  void partOfADomainWithoutRealValuesIsWarnedOf() {
    Regulus numerical = regulus.withTolerance(1e-4);
    Surface root = Surface.parametrization("u", "v", "sqrt(u)");

    assertThat(numerical.classify(root.withDomain(-1, 1, 0, 1)).warnings())
        .singleElement()
        .asString()
        .contains("no real value");
    assertThat(numerical.classify(root.withDomain(0, 1, 0, 1)).warnings()).isEmpty();
  }

  @Test
  void toleranceDecidesAHelicoid() {
    Surface helicoid = Surface.parametrization("v*cos(u)", "v*sin(u)", "u").withDomain(0, 3, -1, 1);
    assertThat(regulus.classify(helicoid).verdict()).isEqualTo(Verdict.UNSUPPORTED);
    assertThat(regulus.withTolerance(1e-4).classify(helicoid).verdict())
        .isEqualTo(Verdict.APPROXIMATELY_RULED);
  }

  @ParameterizedTest
  @CsvSource({
    "(1-s^2)/(1+s^2), 2*s/(1+s^2), 1, 1",
    "s^2, s^3, 1, 2",
    "s^2+1, 3*s^2, 0, 2",
    "(s^5+sqrt(2)*s+1)/(s^4-3), (s^3-s^2+7)/(s^4-3), 2, 3"
  })
  void movingLinesFollowAPlaneCurve(String x, String y, int mu, int rest) {
    CurveMuBasis basis = regulus.muBasisOfCurve(x, y);
    assertThat(basis.degrees()).containsExactly(mu, rest);
    assertThat(basis.lines()).map(Texts::degree).containsExactly(mu, rest);
    assertThat(basis.lines()).allMatch(line -> Texts.isZero(Texts.incidence(line, List.of(x, y))));
  }

  @Test
  void floatingMuBasisOfACircleIsTwoPencils() {
    double[][][] lines =
        FloatingMuBasis.ofCurve(new double[][] {{1, 0, -1}, {0, 2}, {1, 0, 1}}, 1e-12);
    assertThat(Stream.of(lines).map(line -> line[0].length)).containsExactly(2, 2);
  }

  @Test
  void hypersurfaceOfPerezDiazSchichoAndSendraIsProper() {
    List<String> map =
        Stream.of("p-1", "2*p-q", "2*q-r", "q^2").map(top -> "(" + top + ")/(r+p^2+1)").toList();
    Inverse inverse = regulus.invert(List.of("p", "q", "r"), map);
    List<String> values = List.of("s", "t", "5");
    assertThat(inverse.isProper()).isTrue();
    assertThat(
            Texts.areEqual(
                substitute(
                    inverse.formulas().orElseThrow(), "xyzw", substitute(map, "pqr", values)),
                values))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "p, p^2;p^3, 1",
    "p, p^2+1/p^2;p^4, 2",
    "p;q, p+q;p*q;p^3+q^3, 2",
    "p;q, p/q;q^2/p;1/(p+q), 1",
    "p;q;r, p+q+r;p*q+q*r+r*p;p*q*r;1/p+1/q+1/r, 6",
    "p;q;r, p^2;q^2;r^2;p*q*r, 4",
    "p;q;r, 1/p;1/q;1/r;p*q*r+sqrt(2), 1"
  })
  void indexCountsTheFibre(String parameters, String coordinates, int index) {
    Inverse inverse =
        regulus.invert(List.of(parameters.split(";", -1)), List.of(coordinates.split(";", -1)));
    assertThat(inverse.index()).isEqualTo(index);
    assertThat(inverse.formulas().isPresent()).isEqualTo(index == 1);
  }

  @Test
  void whatIsNoHypersurfaceOrCurveIsRefusedWithItsCause() {
    List<String> two = List.of("p", "q");
    assertThatThrownBy(() -> regulus.invert(two, List.of("p+q", "(p+q)^2", "1")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no hypersurface");
    assertThatThrownBy(() -> regulus.invert(two, two)).hasMessageContaining("one coordinate more");
    assertThatThrownBy(() -> regulus.invert(two, List.of("p", "q", "p+")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> regulus.muBasisOfCurve("1", "2"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> regulus.muBasisOfCurve("cos(s)", "sin(s)"))
        .hasMessageContaining("rational");
  }
}
