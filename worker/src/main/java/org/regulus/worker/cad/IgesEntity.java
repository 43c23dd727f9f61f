package org.regulus.worker.cad;

import java.util.List;
import java.util.function.UnaryOperator;
import org.regulus.internal.approximate.Vec;

/** An IGES entity, with its parameters numbered from 1 as in the specification. */
record IgesEntity(IgesFile file, IgesFile.Entry entry, List<String> words, int line) {
  int type() {
    return entry.type();
  }

  int form() {
    return entry.form();
  }

  boolean has(int place) {
    return place < words.size();
  }

  /** A parameter; an empty one is 0. */
  double real(int place) {
    if (!has(place) || Numbers.parse(words.get(0)) != type()) {
      throw damaged("lacks some of its parameters");
    }
    String word = words.get(place);
    double value = word.isEmpty() ? 0 : Numbers.parse(word);
    if (Double.isNaN(value)) {
      throw damaged("has " + Numbers.quote(word) + " in place of a number");
    }
    return value;
  }

  /** A parameter that counts others, and so cannot exceed their number. */
  int count(int place) {
    double value = real(place);
    if (value < 1 || value > words.size()) {
      throw damaged("has a count that does not fit its parameters");
    }
    return (int) value;
  }

  double[] reals(int first, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = real(first + i);
    }
    return values;
  }

  Vec vector(int first) {
    return Vec.of(reals(first, 3));
  }

  /** The entity to which a parameter points. */
  IgesEntity target(int place) {
    return at((int) real(place));
  }

  /** The point (116) or direction (123) to which a parameter points. */
  Vec targetVector(int place) {
    IgesEntity target = target(place);
    if (target.type() != 116 && target.type() != 123) {
      throw target.damaged("is neither a point nor a direction");
    }
    Frame frame = target.transform();
    Vec moved = Vec.of(frame.apply(target.vector(1).weighted(1)));
    return target.type() == 116 ? moved : moved.minus(frame.origin());
  }

  /** The map from the entity's own space to its parent's, through every chained matrix. */
  Frame transform() {
    Frame frame = Frame.IDENTITY;
    IgesEntity matrix = this;
    for (int depth = 0; matrix.entry.transform() != 0; depth++) {
      matrix = at(matrix.entry.transform());
      if (matrix.type() != 124 || depth > SurfaceSource.MAX_DEPTH) {
        throw damaged("has a transformation that is no matrix, or is defined through itself");
      }
      double[] m = matrix.reals(1, 12);
      UnaryOperator<Vec> turn =
          p ->
              new Vec(
                  m[0] * p.x() + m[1] * p.y() + m[2] * p.z(),
                  m[4] * p.x() + m[5] * p.y() + m[6] * p.z(),
                  m[8] * p.x() + m[9] * p.y() + m[10] * p.z());
      Vec origin = turn.apply(frame.origin()).plus(new Vec(m[3], m[7], m[11]));
      frame =
          new Frame(origin, turn.apply(frame.x()), turn.apply(frame.y()), turn.apply(frame.z()));
    }
    return frame;
  }

  BadEntity damaged(String predicate) {
    return BadEntity.damaged("entity " + entry.number() + " on line " + line + " " + predicate);
  }

  private IgesEntity at(int pointer) {
    if (pointer % 2 != 1 || pointer / 2 >= file.entries().size()) {
      throw damaged("points to " + pointer + ", which is no directory entry");
    }
    return file.entity(file.entries().get(pointer / 2));
  }
}
