package org.regulus.bench;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.curve.Normalization;
import org.regulus.internal.surface.PlaneSection;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.Probe;
import org.regulus.internal.surface.Proof;
import org.regulus.internal.surface.ReducedForm;
import org.regulus.internal.surface.Rulings;
import org.regulus.internal.surface.SimplestForm;
import org.regulus.schema.Row;

/** The steps from the text of a scroll's equation to its proved parametrization. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class KernelBenchmark {
  @Param({"4", "12"})
  public int degree;

  private final Draws draws = new Draws(1);
  private Row row;
  private Polynomial equation;
  private PlaneSection section;
  private PluckerCurve lines;
  private ReducedForm form;

  @Setup
  public void prepare() throws IOException {
    row = Ladder.row("scroll-" + degree);
    equation = read();
    section = PlaneSection.draw(equation, draws);
    lines = lift();
    form = shorten();
  }

  @Benchmark
  public Polynomial read() {
    return Ladder.equation(row);
  }

  @Benchmark
  public Zp drawPrime() {
    return draws.prime();
  }

  @Benchmark
  public Optional<Probe> lineTest() {
    return Probe.ifIrreducible(equation, draws);
  }

  @Benchmark
  public long[][] parametrizeSection() {
    return new Normalization(section.curve(), draws).parametrize(draws);
  }

  /** Parametrizes a section at each prime that it needs. */
  @Benchmark
  public PluckerCurve lift() {
    Rulings rulings = Rulings.of(equation, equation.field(), section, draws);
    return PluckerCurve.of(((Rulings.Rational) rulings).lines().forms());
  }

  @Benchmark
  public ReducedForm shorten() {
    return SimplestForm.of(lines, draws).form();
  }

  @Benchmark
  public boolean prove() {
    return Proof.parametrizes(form, equation, draws);
  }
}
