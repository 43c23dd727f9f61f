package org.regulus.bench;

import java.io.IOException;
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
import org.regulus.internal.forms.MinimalBasis;
import org.regulus.internal.surface.PluckerCurve;

/** The exact mu-basis of a ruled surface, at the degrees of Busé, Elkadi and Galligo's table. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class MuBasisBenchmark {
  @Param({"9", "19", "31", "40", "50"})
  public int degree;

  private final Draws draws = new Draws(1);
  private PluckerCurve lines;

  @Setup
  public void read() throws IOException {
    lines = Ladder.lines(Ladder.row("map-standard-" + degree), draws);
  }

  @Benchmark
  public MinimalBasis planes() {
    return MinimalBasis.ofPlanes(lines, draws);
  }
}
