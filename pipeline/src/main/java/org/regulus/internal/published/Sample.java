package org.regulus.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One solution (x, y) of an algorithm's equations at one general place. A place may have several,
 * which belong to different families of lines or to none.
 */
record Sample(long x, long y) {
  /** Every way to take one solution from each place. */
  static List<List<Sample>> choices(List<List<Sample>> places) {
    List<List<Sample>> choices = List.of(List.of());
    for (List<Sample> place : places) {
      List<List<Sample>> longer = new ArrayList<>();
      for (List<Sample> choice : choices) {
        for (Sample sample : place) {
          longer.add(Stream.concat(choice.stream(), Stream.of(sample)).toList());
        }
      }
      choices = longer;
    }
    return choices;
  }
}
