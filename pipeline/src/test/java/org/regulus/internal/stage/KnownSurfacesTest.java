package org.regulus.internal.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.util.ClassSecurityValidator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;
import org.regulus.schema.Work;

/** Surfaces whose answers are known, as rows of the files in {@code surfaces}. */
public class KnownSurfacesTest {
  @BeforeAll
  static void trustTheMessages() {
    ClassSecurityValidator.setGlobal(type -> type.getPackage().equals(Job.class.getPackage()));
  }

  public static List<Named<JsonNode>> rows(String file) throws IOException {
    List<Named<JsonNode>> rows = new ArrayList<>();
    try (InputStream in = KnownSurfacesTest.class.getResourceAsStream("/surfaces/" + file)) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        JsonNode row = new ObjectMapper().readTree(line);
        rows.add(Named.of(row.get("id").asText(), row));
      }
    }
    return rows;
  }

  static List<Named<JsonNode>> all() throws IOException {
    List<Named<JsonNode>> rows = new ArrayList<>();
    for (String file : List.of("papers.jsonl", "reported.jsonl", "awkward.jsonl")) {
      rows.addAll(rows(file));
    }
    return rows;
  }

  public static Row row(JsonNode json) {
    return json.has("equation")
        ? Rows.equation(json.get("equation").asText())
        : Rows.map(List.of(json.get("x").asText(), json.get("y").asText(), json.get("z").asText()));
  }

  @ParameterizedTest
  @MethodSource("all")
  void getsItsKnownAnswer(JsonNode json) {
    JsonNode expect = json.get("expect");
    Classification result = Rows.classify(row(json));

    for (String field : List.of("verdict", "kind", "degree", "genus", "real", "index")) {
      if (expect.has(field)) {
        assertThat(String.valueOf(result.get(field)))
            .as("%s of %s", field, result)
            .isEqualTo(expect.get(field).asText());
      }
    }
    if (expect.has("pieces")) {
      assertThat(result.getComponents().stream().mapToInt(Classification::getConjugates).sum())
          .isEqualTo(expect.get("pieces").asInt());
      assertThat(result.getComponents()).noneMatch(part -> part.getVerdict() == Verdict.UNDECIDED);
    }
    if (result.getVerdict() == Verdict.RATIONAL_RULED && result.getField() == null) {
      Rows.assertParametrizes(result, row(json));
      if (expect.path("real").asBoolean()) {
        Rows.assertReal(result);
      }
    }
    if (expect.path("overQ").asBoolean()) {
      assertThat(String.join(" ", result.getParametrization())).doesNotContain("sqrt", "a");
    }
    if (expect.has("digits")) {
      assertThat(Rows.digits(result)).isLessThanOrEqualTo(2 * expect.get("digits").asInt() + 4);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void getsTheSameResultWhenEveryMessageIsEncodedOnTheWay(JsonNode json) throws IOException {
    Job job = Rows.job(row(json));
    Outcome outcome = Stages.screen(Job.fromByteBuffer(job.toByteBuffer()));
    for (int stage = 1; outcome instanceof Outcome.Next next; stage++) {
      Work work = Work.fromByteBuffer(next.work().toByteBuffer());
      outcome =
          switch (stage) {
            case 1 -> Stages.section(work);
            case 2 -> Stages.characterize(work);
            default -> Stages.reparametrize(work);
          };
    }
    assertThat(outcome).isEqualTo(new Outcome.Finished(Stages.all(job)));
  }
}
