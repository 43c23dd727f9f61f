package org.regulus.worker.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.regulus.schema.Row;
import picocli.CommandLine;

class ExplainCommandTest {
  private static Row row(String... arguments) {
    CommandLine line = new CommandLine(new Main());
    line.parseArgs(
        Stream.concat(Stream.of("explain"), Stream.of(arguments)).toArray(String[]::new));
    return line.getSubcommands().get("explain").<ExplainCommand>getCommand().row();
  }

  @Test
  void formulasMayBeginWithAMinusSign() {
    Row row = row("-u", "--parameter", "h=-2", "-V*u", "--format=TEXT", "-h*u^2");
    assertThat(List.of(row.getX(), row.getY(), row.getZ())).containsExactly("-u", "-V*u", "-h*u^2");
    assertThat(row.getParameters()).containsExactly(Map.entry("h", "-2"));
    assertThat(row("--", "-x^2+y").getEquation()).isEqualTo("-x^2+y");
  }

  @Test
  void mistypedOptionIsNoFormula() {
    assertThatThrownBy(() -> row("x*y-z", "--formt", "json")).hasMessageContaining("--formt");
  }

  @Test
  void wrongNumberOfFormulasIsMisuse() {
    assertThatThrownBy(() -> row("x*y", "z"))
        .isInstanceOf(CommandLine.ParameterException.class)
        .hasMessageContaining("in quotes");
  }
}
