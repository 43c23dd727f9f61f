package example;

import org.regulus.api.Analysis;
import org.regulus.api.Regulus;
import org.regulus.api.Surface;

/** Classifies the Whitney umbrella, and prints its parametrization. */
public final class Classify {
  public static void main(String[] arguments) {
    Analysis umbrella = new Regulus().classify(Surface.equation("x^2 = y^2 z"));
    System.out.println(umbrella.verdict());
    umbrella.parametrization().ifPresent(System.out::println);
  }
}
