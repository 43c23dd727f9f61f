package org.regulus.worker.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regulus.worker.Rows;

/** The main job as its user runs it, with the embedded broker. */
class ClassifyIT {
  private static final Map<String, String> SLOWLY =
      Map.of("REGULUS_COMPUTE_OPTS", "-XX:TieredStopAtLevel=1 -Dpace.millis=10");

  @TempDir Path folder;

  @Test
  void killedRunResumesFromItsDataAndGivesTheResultsOfNoBroker() throws Exception {
    Path catalog = Rows.catalog(folder.resolve("rows.jsonl"), Rows.equations(3000, 1));
    Object[] command = {"classify", catalog, "--out", "-", "--data-dir", folder.resolve("data")};
    List<ProcessHandle> children;
    try (Program first = new Program(folder, SLOWLY, command)) {
      first.says("row-1\"");
      children = first.children();
      assertThat(new Program(folder, command).ends(2).err()).contains("in use by another broker");
      assertThat(first.out()).doesNotContain("row-2999");
    }
    Program.awaitGone(children);

    Program direct = new Program(folder, "classify", catalog, "--out", "-", "--no-broker").ends(0);
    Program resumed = new Program(folder, command).ends(0);
    assertThat(resumed.out()).hasLineCount(3000).isEqualTo(direct.out());
    assertThat(resumed.err()).hasLineCount(1).startsWith("3000 rows");
  }

  @Test
  void sigtermLeavesNoProcessNoTemporaryFileAndNoHalfResult() throws Exception {
    Path abandoned = Files.createDirectories(folder.resolve("tmp/regulus-broker-1-2/kafka"));
    Files.createFile(abandoned.resolveSibling("regulus.lock"));
    Path results = Files.createDirectory(folder.resolve("results"));
    try (Program program =
        new Program(
            folder,
            "classify",
            runaway(),
            "--out",
            results.resolve("r.jsonl"),
            "--log-level",
            "info")) {
      program.says("serving 4 partitions");
      List<ProcessHandle> children = program.children();
      program.signal("TERM");
      assertThat(program.ends(143).err()).contains("stopped before the end");
      assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    }
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    assertThat(results).isEmptyDirectory();
  }

  @Test
  void runawayRowIsAResultAndNotAFailure() throws Exception {
    Program program = new Program(folder, "classify", runaway(), "--no-broker", "--timeout", "1s");
    assertThat(program.ends(0).out()).contains("ran out of time after 1 s", "2 rows: ");
  }

  @Test
  void fileTooLargeForTheHeapIsToldWithTheMend() throws Exception {
    Path part =
        Files.writeString(
            folder.resolve("part.step"), "ISO-10303-21;DATA;#1=A(" + "1".repeat(40 << 20));
    var small = Map.of("_JAVA_OPTIONS", "-Xmx64m");
    assertThat(new Program(folder, small, "classify", part, "--no-broker").ends(3).err())
        .contains("out of memory", "REGULUS_JAVA_OPTS");
  }

  private Path runaway() throws IOException {
    return Rows.catalog(folder.resolve("runaway.jsonl"), List.of("runaway", "("));
  }
}
