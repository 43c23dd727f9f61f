package org.regulus.worker.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.regulus.worker.quality.Checks.check;
import static org.regulus.worker.quality.Checks.lines;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.worker.catalog.CatalogException;

class InspectionTest {
  @TempDir Path folder;

  private Rules rules(String yaml) throws IOException {
    return Rules.read(Files.writeString(folder.resolve("rules.yaml"), yaml));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      {'kind':'CONE','degree':2,'real':true}          ; true
      {'Kind':'cone','degree':'2.0','real':'TRUE'}    ; true
      {'verdict':'rational ruled','genus':null}       ; true
      {'kind':['PLANE','CONE'],'degree':'[1, 2]'}     ; true
      {'kind':'PLANE|CONE'}                           ; true
      {'vertex':[0,'0','1/2'],'implicit':'x*y - z^2'} ; true
      {'vertex':'[0, 0, 1/2]'}                        ; true
      {'sections':{'x':'z'}}                          ; true
      {'kind':'PLANE'}                                ; false
      {'kind':[]}                                     ; false
      {'kind':null}                                   ; false
      {'genus':0}                                     ; false
      {'degree':[1,3]}                                ; false
      {'real':false}                                  ; false
      {'vertex':[0,0]}                                ; false
      {'sections':{'x':'y'}}                          ; false
      'not an object'                                 ; false
      """)
  void expectationIsAValueOrAListOfValues(String expect, boolean met) {
    CheckReport report =
        check(
            "a | e | "
                + expect
                + " | {'verdict':'RATIONAL_RULED','kind':'CONE','degree':2,'real':true,"
                + "'vertex':['0','0','1/2'],'implicit':'x*y-z^2','sections':{'x':'z','y':'z','z':'x*y'}}");
    assertThat(report.findings())
        .extracting(Finding::rule)
        .isEqualTo(met ? List.of() : List.of(Rule.EXPECTATION));
    assertThat(report.passed()).isEqualTo(met);
  }

  @Test
  void findingsGiveRuleRowSeenAndExpectedWithErrorsFirst() {
    CheckReport report =
        check(
            """
        a | 1 | {'hue':1}    | {'verdict':'NOT_RULED','index':3}
        a | 2 | {'hue':2}    | {'verdict':'INVALID','message':'no x'}
        b | 3 | {'degree':2} | {'verdict':'UNDECIDED','message':'late'}
        c | 4 | {'verdict':'INVALID'} | {'verdict':'INVALID'}
        d | 5 | - | {'verdict':'REDUCIBLE','components':[{'verdict':'UNDECIDED','message':'late','equation':'x','multiplicity':2,'conjugates':3}]}
        """);
    assertThat(lines(report))
        .containsExactly(
            "expectation b (c:3): saw degree none; expected degree 2",
            "invalid a (c:2): saw INVALID (no x); expected a surface that can be classified",
            "undecided b (c:3): saw UNDECIDED (late); expected a surface that can be classified",
            "undecided d (c:5): saw an UNDECIDED factor (late); expected a verdict for every factor",
            "repeated-id a (c:2): saw the id of the row at c:1; expected an id of its own",
            "improper a (c:1): saw a parametrization that covers the surface 3 times; expected index 1",
            "reducible d (c:5): saw 3 pieces; expected one piece",
            "repeated-factor d (c:5): saw x to the power 2; expected each factor once",
            "unknown-expectation a (c:1): saw 'hue' under 'expect', which is checked in no row; expected the name of a result field");
    assertThat(report.count(Severity.ERROR)).isEqualTo(5);
  }

  @Test
  void duplicatesAreEqualEquationsOrFactorsAndOtherwiseEqualText() {
    CheckReport report =
        check(
            """
        a | 1 | - | {'verdict':'NOT_RULED','implicit':'x-y'}
        b | 2 | - | {'verdict':'NOT_RULED','implicit':'x-y'}
        c | 3 | - | {'verdict':'NOT_RULED','implicit':'x-a','field':'a^3-2','fieldRoot':'1.26'}
        d | 4 | - | {'verdict':'NOT_RULED','implicit':'x-a','field':'a^3-3','fieldRoot':'1.44'}
        e | 5 | - | {'verdict':'REDUCIBLE','components':[{'verdict':'NOT_RULED','equation':'x'},{'verdict':'NOT_RULED','equation':'y'}]}
        f | 6 | - | {'verdict':'REDUCIBLE','components':[{'verdict':'NOT_RULED','equation':'y'},{'verdict':'NOT_RULED','equation':'x'}]}
        g | sin(x) + y 2 | -             | {'verdict':'UNSUPPORTED'}
        h | sin( x)+y 2  | {'kind':null} | {'verdict':'UNSUPPORTED'}
        i | sin(x)+y2    | -             | {'verdict':'UNSUPPORTED'}
        """);
    assertThat(report.findings(Rule.DUPLICATE))
        .extracting(Finding::id, Finding::seen)
        .containsExactly(
            tuple("b", "the same surface as a (c:1)"),
            tuple("f", "the same surface as e (c:5)"),
            tuple("h", "the same surface as g (c:7)"));
    assertThat(report.notes()).singleElement().asString().contains("3 of 9");
    assertThat(report.passed()).isTrue();
  }

  @Test
  void previousRowsArePairedByIdAndThenByOrder() throws IOException {
    Path before =
        Files.writeString(
            folder.resolve("before.csv"),
            "id,verdict\na,NOT_RULED\na,IRRATIONAL_RULED\na,INVALID\nb,REDUCIBLE\n");
    CheckReport report =
        check(
            rules("repeated-id: off"),
            Previous.read(before),
            """
        b | 1 | - | {'verdict':'NOT_RULED'}
        a | 2 | - | {'verdict':'NOT_RULED'}
        c | 3 | - | {'verdict':'NOT_RULED'}
        a | 4 | - | {'verdict':'IRRATIONAL_RULED'}
        """);
    assertThat(lines(report))
        .containsExactly(
            "changed-verdict b (c:1): saw NOT_RULED; expected REDUCIBLE, as before",
            "added-row c (c:3): saw a new row; expected a row of the previous results",
            "removed-row a: saw no such row; expected a row that was INVALID");
  }

  @Test
  void thresholdsIncludeTheirBounds() throws IOException {
    Rules rules =
        rules(
            """
        thresholds:
          rows: {min: 2, max: 1}
          NOT_RULED: {min: 50%, max: 49.9%}
          CONE: {min: 2, max: 1}
        """);
    CheckReport report =
        check(
            rules,
            null,
            "a | 1 | - | {'verdict':'NOT_RULED'}\nb | 2 | - | {'verdict':'RATIONAL_RULED','kind':'CONE'}");
    assertThat(lines(report))
        .containsExactly(
            "threshold the catalog: saw 2 rows; expected at most 1",
            "threshold the catalog: saw 1 NOT_RULED in 2 rows; expected at most 49.9%",
            "threshold the catalog: saw 1 CONE; expected at least 2");
  }

  @Test
  void emptyCatalogNeverPassesSilently() throws IOException {
    assertThat(check("").passed()).isFalse();
    assertThat(check(rules("empty: warning"), null, "").count(Severity.WARNING)).isEqualTo(1);
    assertThat(new Inspection(Rules.DEFAULT, null).finish(List.of("a.csv")).findings())
        .extracting(Finding::origin)
        .containsExactly("a.csv");
  }

  @Test
  void rulesFileSetsSeverities() throws IOException {
    String row = "a | 1 | - | {'verdict':'INVALID','index':2}";
    assertThat(check(rules("invalid: off\nimproper: error"), null, row).findings())
        .extracting(Finding::rule, Finding::severity)
        .containsExactly(tuple(Rule.IMPROPER, Severity.ERROR));
    assertThat(new Inspection(rules("# defaults"), null).representations())
        .containsExactly("implicit");
    assertThat(new Inspection(rules("duplicate: off"), null).representations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      duplicates: error                 | there is no rule 'duplicates'
      duplicate: fatal                  | error, warning or off
      {invalid: off, invalid: error}    | Duplicate field
      empty: off                        | cannot be off
      - invalid                         | expected lines
      thresholds: {RULED: {max: 1}}     | no threshold can be set on 'RULED'
      thresholds: {CONE: {most: 1}}     | use 'min' or 'max'
      thresholds: {CONE: {max: 0.25}}   | or a share such as
      thresholds: {CONE: 3}             | needs 'min' or 'max'
      """)
  void mistakeInTheRulesIsRefused(String yaml, String cause) {
    assertThatThrownBy(() -> rules(yaml))
        .isInstanceOf(CatalogException.class)
        .hasMessageContainingAll("rules.yaml", cause);
  }

  @Test
  void findingsPastTheLimitAreCountedAndTheLossIsStated() {
    int distinct = Findings.KEPT + 5;
    String rows =
        IntStream.range(0, 2 * distinct)
            .mapToObj(i -> i % distinct + " | " + i + " | - | {'verdict':'NOT_RULED'}\n")
            .collect(Collectors.joining());
    CheckReport report = check(rows);
    assertThat(report.count(Severity.ERROR)).isEqualTo(distinct);
    assertThat(report.findings()).hasSize(Findings.KEPT);
    assertThat(report.notes())
        .contains("repeated-id: only the first 10000 of 10005 findings are listed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1251"})
  void rulesAreReadWhateverTheEncodingOfTheirComments(Charset encoding) throws IOException {
    Path file =
        Files.writeString(folder.resolve("r.yaml"), "# правила\nduplicate: error\n", encoding);
    assertThat(Rules.read(file).severity(Rule.DUPLICATE)).isEqualTo(Severity.ERROR);
  }
}
