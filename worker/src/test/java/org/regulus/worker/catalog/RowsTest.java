package org.regulus.worker.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.regulus.worker.catalog.Catalogs.outline;
import static org.regulus.worker.catalog.Catalogs.read;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regulus.schema.Row;

class RowsTest {
  @Test
  void cellsSpellWhatJsonGivesAsListsAndObjects() {
    Row json =
        read("""
        {"x":"u","y":"v","z":0,"variables":["u","v"],"parameters":{"a":0.10,"b":"pow(a,2)"},\
        "box":[-1,2],"domain":[[0,6.283185307179586],[-1,1]],"expect":{"kind":"PLANE","real":"true"}}
        """)
            .get(0)
            .row();
    Row csv =
        read("""
        x,y,z,variables,parameters,box,domain,expect,expect.real
        u,v,0,u v,"a=0.10, b=pow(a,2)","[-1, 2]","[[0, 2*pi], [-1, 1]]",kind=PLANE,true
        """)
            .get(0)
            .row();
    assertThat(csv).isEqualTo(json);
    assertThat(json.getParameters()).isEqualTo(Map.of("a", "0.10", "b", "pow(a,2)"));
    assertThat(json.getBox()).hasSize(3).containsOnly(List.of(-1.0, 2.0));
  }

  @Test
  void decimalsKeepEveryDigit() {
    Row row =
        read("{\"equation\":\"a\",\"parameters\":{\"a\":0.12345678901234567890123}}").get(0).row();
    assertThat(row.getParameters()).containsEntry("a", "0.12345678901234567890123");
  }

  @Test
  void rowsMayGiveLinesOrAPatch() {
    List<Entry> rows =
        read(
            """
        plucker,mu-basis,patch
        "[1, s, 0, 0, s, s^2]",,
        ,"[[""s"",1,0,0],[0,0,1,""s""]]",
        ,,"{""degreeU"":1,""degreeV"":1,""knotsU"":[0,1],""knotsV"":[0,1],""points"":[[[0,0,0.5]]]}"
        """);
    assertThat(rows.get(0).row().getPlucker()).containsExactly("1", "s", "0", "0", "s", "s^2");
    assertThat(rows.get(1).row().getMuBasis())
        .containsExactly(List.of("s", "1", "0", "0"), List.of("0", "0", "1", "s"));
    assertThat(rows.get(2).row().getPatch().getPoints().get(0).get(0))
        .containsExactly(0.0, 0.0, 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"id":"b","equation":"x" "y":1}            | not JSON at column 26
      {"id":"b","equation":"\\sqrt{x}"}          | write each backslash twice
      {"id":"b","equation":"x","equation":"y"}   | Duplicate field 'equation'
      {"id":"b","equation":"x","Equation":"y"}   | 'equation' is given twice
      {"id":"b","formula":"x"}                   | has no surface
      {"id":"b","x":"u","y":"v"}                 | only 'x, y'
      {"id":"b","equation":"x","z":"v"}          | both 'equation' and 'z'
      {"id":"b","equation":true}                 | in 'equation': expected text
      {"id":"b","equation":"#NAME?"}             | a spreadsheet
      {"id":"b","equation":"x","box":[2,1]}      | in 'box': the range from 2.0 to 1.0 is empty
      {"id":"b","equation":"x","box":[0,1e999]}  | is not a number
      {"id":"b","equation":"x","parameters":"a=0,5"} | is not name=value
      {"id":"b","patch":{"degreeU":1.5}}         | 'degreeU' must be a whole number
      """)
  void badRowNamesItsPlaceAndCauseAndCostsNoOther(String bad, String cause) {
    String good = "{\"id\":\"a\",\"equation\":\"x\"}";
    for (String text :
        List.of(good + "\n" + bad + "\n" + good, "[" + good + ",\n" + bad + "," + good + "]")) {
      List<String> rows = outline(read(text));
      assertThat(rows).hasSize(3).startsWith("a=x").endsWith("a=x");
      assertThat(rows.get(1)).startsWith("b!stdin:2: ").contains(cause);
    }
  }

  @Test
  void strayQuoteOrCommaCostsOneRow() {
    List<String> rows = outline(read("id,equation\na,\"x\nb,y\nc,\"z\"\nd,pow(x,2)\ne,\"x\nf,z"));
    assertThat(rows).hasSize(6).contains("b=y", "c=z", "f=z");
    assertThat(rows.get(0)).startsWith("a!stdin:2: the quote that opens cell 2");
    assertThat(rows.get(3)).startsWith("d!stdin:5: the row has 3 cells and the header 2");
  }

  @Test
  void twoUnclosedQuotesDoNotHideTheRowsBetweenThem() {
    List<Entry> rows = read("id,equation,note\na,x,\"big\nb,y,\nc,z,12\"\n");
    assertThat(rows)
        .singleElement()
        .extracting(entry -> entry.row().getWarnings())
        .asString()
        .contains("lines 2 to 4");
  }

  @Test
  void catalogMayHaveItsOwnColumnNamedMinimal() {
    List<Entry> rows = read("Surfaces, minimal, or not\nid,equation,minimal\na,x,yes");
    assertThat(outline(rows)).containsExactly("a=x");
    assertThat(rows.get(0).row().getWarnings()).singleElement().asString().contains("'minimal'");
  }

  @Test
  void surfacesInPlainTextAreNeverTakenForATitle() {
    assertThat(outline(read("a: x^2-y\nx, y, z"))).containsExactly("a=x^2-y", "stdin:2=[x, y, z]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id,equation,note~a,x+0,5y,  | true
      id,equation,note~a,x+0,5y   | false
      id,equation,note~a,x+0,new, | false
      x=0,5y+1,5z                 | true
      (u^2,3v+1,2u)               | false
      """)
  void commaThatMayBeDecimalGetsAWarning(String text, boolean warned) {
    Row row = read(text.replace('~', '\n')).get(0).row();
    assertThat(row.getFault()).isNull();
    assertThat(String.valueOf(row.getWarnings()).contains("decimal")).isEqualTo(warned);
  }

  @Test
  void malformedExpectationLeavesTheRowSound() {
    assertThat(outline(read("id,equation,expect\na,x,ruled"))).containsExactly("a=x");
  }

  @Test
  void apostropheThatKeepsACellTextIsDropped() {
    assertThat(outline(read("id,equation\n'a,'-x+y"))).containsExactly("'a=-x+y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"id":"a","equation":"   | "}~{"id":"b","equation":"y"}
      [{"id":"a","equation":"  | "},{"id":"b","equation":"y"}]
      id,equation~a,           | ~b,y
      id,equation~a,"          | "~b,y
      a:                       | ~b: y
      """)
  void rowPastTheLimitIsInvalidAndTheNextIsRead(String before, String after) {
    for (int length : List.of(2 << 20, Line.LIMIT)) {
      byte[] huge = new byte[length];
      Arrays.fill(huge, (byte) 'x');
      List<InputStream> parts =
          List.of(stream(before), new ByteArrayInputStream(huge), stream(after));
      List<Entry> rows = read(new SequenceInputStream(Collections.enumeration(parts)), "-");
      assertThat(rows).extracting(Entry::id).containsExactly("a", "b");
      if (length == Line.LIMIT) {
        assertThat(rows.get(0).row().getFault().getMessage()).contains("8 MiB");
      } else {
        assertThat(rows.get(0).row().getEquation().length()).isEqualTo(length);
      }
    }
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8));
  }
}
