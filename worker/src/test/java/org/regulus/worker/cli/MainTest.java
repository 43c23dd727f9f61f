package org.regulus.worker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command says on standard error. */
class MainTest {
  @TempDir Path folder;

  private static String said(int status, String... arguments) {
    PrintStream before = System.err;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    System.setErr(new PrintStream(said, true, UTF_8));
    try {
      assertThat(Main.run(arguments)).as(() -> said.toString(UTF_8)).isEqualTo(status);
    } finally {
      System.setErr(before);
    }
    return said.toString(UTF_8);
  }

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  @Test
  void withoutACommandTheCommandsAreListed() {
    assertThat(said(2)).contains("classify", "explain", "broker");
  }

  @Test
  void badValueThatIsNotOnTheCommandLineIsTracedToItsSource() throws IOException {
    String config = "--config=" + file("r.properties", "threads=many");
    assertThat(said(2, "classify", "-", config)).contains("'many'", "set by the --config file");
    assertThat(said(2, "classify", "-", config, "--threads=0")).doesNotContain("set by");
  }

  @Test
  void dataFolderThatIsAFileIsCalledOne() throws IOException {
    assertThat(said(2, "broker", "--port=0", "--data-dir", file("data", ""))).contains("is a file");
  }

  @Test
  void fileWithoutRowsIsNamed() throws IOException {
    String empty = file("empty.csv", "id,equation\n");
    String out = "--out=" + folder.resolve("r.jsonl");
    assertThat(said(0, "classify", empty, file("c.txt", "x"), "--no-broker", "--threads=1", out))
        .contains(empty + " has no rows", "1 row");
  }
}
