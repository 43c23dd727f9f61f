package org.regulus.worker.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.internal.stage.Request;
import org.regulus.schema.Options;
import org.regulus.schema.Tolerance;
import picocli.CommandLine;

class OptionsTest {
  @ParameterizedTest
  @CsvSource({
    "1e-4, 1e-4, false",
    "0.01mm, 0.01, true",
    "2in, 50.8, true",
    "1E-3m, 1, true",
    "5µm, 0.005, true"
  })
  void toleranceIsAShareOrALengthInMillimetres(String text, double value, boolean absolute) {
    assertThat(parse("--tolerance", text).getTolerance()).isEqualTo(new Tolerance(value, absolute));
  }

  @ParameterizedTest
  @CsvSource({"500ms, 500", "2, 2000", "1.5s, 1500", "5m, 300000", "0.0001s, 1"})
  void timeoutTakesAUnit(String text, long millis) {
    assertThat(parse("--timeout", text).getTimeoutMillis()).isEqualTo(millis);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--tolerance=0",
        "--tolerance=-1",
        "--tolerance=2",
        "--tolerance=NaN",
        "--tolerance=1e999mm",
        "--tolerance=1parsec",
        "--timeout=0s",
        "--timeout=soon",
        "--with=all,moebius",
        "--method=guess"
      })
  void senselessValueIsWrongUsage(String argument) {
    assertThatThrownBy(() -> parse(argument)).isInstanceOf(CommandLine.ParameterException.class);
  }

  @Test
  void equalRequestsMakeEqualOptions() {
    assertThat(parse("--with", "minimal,implicit", "--with=minimal", "--method=default"))
        .isEqualTo(parse("--with=implicit,minimal"));
    assertThat(parse("--with=all").getRepresentations()).hasSize(8).doesNotContain("all");
  }

  @Test
  void flagsComeBeforeTheEnvironmentAndThatBeforeTheFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("regulus.properties"),
            List.of(
                "\uFEFFmethod=yuan", "timeout=1s", "with=implicit", "linger.ms=1", "retries=5"));
    Map<String, String> environment =
        Map.of("REGULUS_TIMEOUT", "2s", "REGULUS_WITH", "minimal", "REGULUS_KAFKA_LINGER_MS", "2");
    Settings settings = load(file, environment);
    JobOptions job = new JobOptions();
    new CommandLine(job).setDefaultValueProvider(settings).parseArgs("--with", "inverse");
    assertThat(job.options().getRepresentations()).containsExactly("inverse");
    assertThat(job.options().getTimeoutMillis()).isEqualTo(2000);
    assertThat(job.options().getMethod()).isEqualTo("yuan");
    assertThat(settings.kafka()).isEqualTo(Map.of("linger.ms", "2", "retries", "5"));
  }

  @Test
  void misspelledSettingIsRefusedByItsLineWhichIsNotQuoted(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(folder.resolve("r.properties"), "port=1\n# tolerence\ntolerence=1e-4\n");
    assertThatThrownBy(() -> load(file, Map.of()))
        .hasMessageContaining("r.properties:3: ")
        .hasMessageNotContaining("tolerence");
  }

  @Test
  void helpNamesEveryRepresentation() {
    String[] help =
        new CommandLine(new JobOptions()).getCommandSpec().findOption("--with").description();
    assertThat(help[0]).contains(Request.LABELS);
  }

  private static Settings load(Path file, Map<String, String> environment) {
    return Settings.load(
        new String[] {"--config=" + file},
        environment,
        new CommandLine(new Main()).getCommandSpec());
  }

  private static Options parse(String... arguments) {
    return CommandLine.populateCommand(new JobOptions(), arguments).options();
  }
}
