package org.regulus.worker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regulus.internal.stage.json.PlainJson;

class CheckCommandTest {
  private static final String EXAMPLES = "../examples/";

  @TempDir Path folder;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  private int check(String... arguments) {
    PrintStream before = System.out;
    printed.reset();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      return Main.run(
          Stream.concat(Stream.of("check", "--no-broker", "--threads=1"), Stream.of(arguments))
              .toArray(String[]::new));
    } finally {
      System.setOut(before);
    }
  }

  private int checkExample(String name) {
    return check(
        EXAMPLES + "check/" + name,
        "--format=json",
        "--rules=" + EXAMPLES + "check/rules.yaml",
        "--previous=" + EXAMPLES + "check/previous.jsonl");
  }

  private List<String> findings() {
    return PlainJson.parse(printed.toString(UTF_8))
        .get("findings")
        .valueStream()
        .map(finding -> finding.get("rule").asText() + " " + finding.get("id").asText())
        .toList();
  }

  @Test
  void everyPlantedFaultIsFound() {
    assertThat(checkExample("faulty.csv")).isEqualTo(1);
    assertThat(findings())
        .containsExactlyInAnyOrder(
            "expectation cone",
            "invalid cylinder",
            "repeated-id saddle",
            "changed-verdict cylinder",
            "changed-verdict plane",
            "changed-verdict conoid",
            "threshold null",
            "duplicate pinch point",
            "improper saddle",
            "reducible plane",
            "repeated-factor sphere",
            "unsupported helicoid",
            "added-row saddle",
            "added-row helicoid",
            "removed-row monkey saddle",
            "unknown-expectation trough");
  }

  @Test
  void mendedCatalogPasses() {
    assertThat(checkExample("mended.csv")).isZero();
    assertThat(findings()).isEmpty();
  }

  @Test
  void runMayReplaceTheResultsThatItComparesWith() throws IOException {
    Path catalog = Files.writeString(folder.resolve("c.txt"), "a: z = x*y");
    Path last = folder.resolve("last.csv");
    String[] nightly = {
      catalog.toString(), "--format=json", "--previous=" + last, "--out=" + folder + "/./last.csv"
    };
    assertThat(check(nightly)).isZero();
    Files.writeString(catalog, "a: z = x^3 + y^3");
    assertThat(check(nightly)).isEqualTo(1);
    assertThat(findings()).containsExactly("changed-verdict a");
    assertThat(last).content().contains("a,NOT_RULED");
  }

  @Test
  void wrongUsageAndMissingFilesExitTwoAndDestroyNothing() throws IOException {
    Path catalog = Files.writeString(folder.resolve("c.txt"), "x");
    Path metrics = folder.resolve("m.prom");
    for (String wrong :
        List.of(
            "--junit=" + catalog,
            "--pushgateway=file:/x",
            "--previous=" + catalog,
            "--rules=" + folder.resolve("none"))) {
      assertThat(check(catalog.toString(), wrong, "--metrics-file=" + metrics))
          .as(wrong)
          .isEqualTo(2);
    }
    assertThat(catalog).hasContent("x");
    assertThat(metrics).content().containsPattern("exit_status\\{.*} 2").doesNotContain("success");
  }
}
