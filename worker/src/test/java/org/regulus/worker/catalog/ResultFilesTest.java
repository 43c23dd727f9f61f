package org.regulus.worker.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;

class ResultFilesTest {
  private static final List<String> HOSTILE =
      List.of(
          "=1+1",
          "-x",
          "+a",
          "@a",
          " =a",
          "\t=a",
          "a;=b",
          "a\n=b",
          "'=a",
          "'",
          "a,\"b\"",
          "\u001B[2J\u009B\u202E\u007F",
          "Möbius 𝔽");

  @TempDir Path folder;

  private static List<Result> samples() {
    List<String> lines =
        """
        {"id":"sphere","verdict":"RATIONAL_RULED","kind":"DOUBLY_RULED","degree":2,"genus":0,"real":false,"parametrization":["s","-s*sqrt(-1)","t"],"implicit":"-x^2+1","muBasis":[["s","1"],["0","-1"]]}
        {"id":"Möbius, \\"twice\\"","verdict":"REDUCIBLE","components":[{"verdict":"NOT_RULED","equation":"x^3+y*z+1","multiplicity":2,"witness":{"prime":"101","point":["1","2","3"],"constants":{"a":"5","b":"6"}}}],"warnings":["one\\ntwo"]}
        {"id":"=blade#7","verdict":"APPROXIMATELY_RULED","distance":1.5E-7,"approximation":{"tolerance":1.0E-6,"size":2.0}}
        """
            .lines()
            .toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> PlainJson.readResult(PlainJson.parse(lines.get(i)), "", i))
        .toList();
  }

  private static List<Result> hostile() {
    List<Result> results = new ArrayList<>();
    for (String text : HOSTILE) {
      Classification invalid = new Classification();
      invalid.setVerdict(Verdict.INVALID);
      invalid.setMessage(text);
      invalid.setWarnings(List.of(text));
      results.add(new Result("", (long) results.size(), text, invalid));
    }
    return results;
  }

  private Path written(String name, List<Result> results) {
    Path file = folder.resolve(name);
    try (ResultWriter writer =
        ResultWriter.open(file.toString(), OutputStream.nullOutputStream())) {
      results.forEach(writer::write);
      writer.commit();
    }
    return file;
  }

  private static List<Result> read(Path file) {
    List<Result> results = new ArrayList<>();
    ResultFile.read(file, results::add);
    return results;
  }

  private static String printed(Function<OutputStream, ResultWriter> open, List<Result> results) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ResultWriter writer = open.apply(out)) {
      results.forEach(writer::write);
      writer.commit();
    }
    return out.toString(UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.jsonl", "r.csv", "r.avro"})
  void resultsComeBackAsWritten(String name) {
    for (List<Result> results : List.of(samples(), hostile(), List.<Result>of())) {
      assertThat(read(written(name, results))).isEqualTo(results);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"first.jsonl", "first.csv", "first.avro"})
  void filesOfTheFirstFormatStayReadable(String name) throws IOException {
    Path stored = Path.of("src/test/resources/results", name);
    assertThat(read(stored)).isEqualTo(samples());
  }

  @Test
  void jsonIsPlainAndLeavesOutWhatDoesNotApply() {
    assertThat(printed(out -> ResultWriter.open("-", out), samples().subList(2, 3)))
        .startsWith("{\"id\":\"=blade#7\",\"verdict\":\"APPROXIMATELY_RULED\",\"distance\":1.5E-7,")
        .endsWith("}\n")
        .doesNotContain("null");
  }

  @Test
  void noCellCanBeTakenForAFormula() throws IOException {
    String text = Files.readString(written("r.csv", hostile()));
    List<CSVRecord> records = CSVFormat.RFC4180.parse(new StringReader(text)).getRecords();
    assertThat(records).hasSize(HOSTILE.size() + 1);
    assertThat(
            records.stream()
                .flatMap(CSVRecord::stream)
                .flatMap(cell -> Stream.of(cell.split("[;\t\n]"))))
        .contains("'=1+1")
        .noneMatch(cell -> cell.matches("(?s)\\s*[-=+@].*"));
  }

  @Test
  void controlCharactersNeverReachATerminal() {
    for (String text :
        List.of(
            printed(ResultWriter::table, hostile()),
            printed(out -> ResultWriter.open("-", out), hostile()))) {
      assertThat(text.replace("\n", ""))
          .contains("\\u001B[2J\\u009B\\u202E\\u007F", "Möbius")
          .doesNotContainPattern("[\\p{Cc}\\p{Cf}]");
    }
  }

  @Test
  void tableAndSummarySayWhenLinesAreComplex() {
    assertThat(
            printed(ResultWriter::table, samples())
                .lines()
                .map(line -> line.replaceAll("  +", "|")))
        .contains(
            "id|verdict|kind|degree|details",
            "|x^3+y*z+1|not ruled|multiplicity 2",
            "|warning: one two")
        .anyMatch(
            line -> line.startsWith("sphere|rational ruled|doubly ruled|2|only by complex lines"));
    Summary summary = new Summary();
    samples().forEach(summary::add);
    assertThat(summary)
        .hasToString(
            "3 rows: 1 rational ruled, 1 reducible, 1 approximately ruled; of the ruled, 1 only by complex lines");
  }

  @Test
  void tableSaysWhenItLeavesOutARepresentation() {
    Classification lines = Classification.newBuilder().setVerdict(Verdict.RATIONAL_RULED).build();
    List<Result> results = List.of(new Result("", 0L, "a", lines));
    assertThat(printed(ResultWriter::table, results)).doesNotContain("--out");
    lines.setPlucker(List.of("s", "s^2", "0", "0", "-1", "-s"));
    assertThat(printed(ResultWriter::table, results)).contains("--with", "--out");
  }

  @Test
  void interruptedJobLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = written("r.csv", samples());
    try (ResultWriter writer =
        ResultWriter.open(file.toString(), OutputStream.nullOutputStream())) {
      Collections.nCopies(1000, hostile()).forEach(results -> results.forEach(writer::write));
      assertThat(read(file)).isEqualTo(samples());
    }
    assertThat(read(file)).isEqualTo(samples());
    assertThat(folder.toFile().list()).containsExactly("r.csv");
  }

  @Test
  void replacedFileKeepsItsLinkAndPermissions() throws IOException {
    Path file = written("r.jsonl", List.of());
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Files.createSymbolicLink(folder.resolve("link.jsonl"), file);
    assertThat(written("link.jsonl", samples())).isSymbolicLink();
    assertThat(read(file)).isEqualTo(samples());
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void badTargetIsRefusedAtOnce() {
    assertThatThrownBy(() -> written("r.txt", List.of()))
        .isInstanceOf(CatalogException.class)
        .hasMessageContaining(".jsonl, .csv or .avro");
    assertThatThrownBy(() -> written("no/r.csv", List.of()))
        .isInstanceOf(CatalogException.class)
        .hasMessageContaining("folder does not exist");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,equation\na,x",
        "{\"id\":\"a\",\"equation\":\"x\"}",
        "id,verdict\na,RULED",
        "id,verdict\n\"a",
        "{\"id\":"
      })
  void otherFilesAreNotTakenForResults(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("other"), content);
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(CatalogException.class)
        .hasMessageContaining("row 1 is not a result");
  }
}
