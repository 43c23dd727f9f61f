package org.regulus.internal.approximate;

import java.util.List;
import java.util.Optional;

/** A bounded piece of a real surface, as the search for lines sees it. Not for several threads. */
public abstract sealed class Surface permits ParametricSurface, ImplicitSurface {
  final Scale scale;

  Surface(Scale scale) {
    this.scale = scale;
  }

  public Scale scale() {
    return scale;
  }

  /** Points all over the surface and its boundary, neighbours mostly in turn. */
  public abstract List<Site> samples(Density density);

  /** A site from which the lines are likely to be followed in one piece. */
  abstract Site centre(List<Site> samples);

  /** Follows a line, but no farther once it has strayed by more than {@code giveUp}. */
  abstract Chord chord(Site site, Vec direction, double giveUp);

  /** A nearby site, by two local coordinates in which the whole surface measures about 1. */
  abstract Optional<Site> near(Site site, double a, double b);

  /** How far rounding errors in the formula may move the surface at a site. */
  double blur(Site site) {
    return 0;
  }

  /** Whether floating point shows the surface under a line sharply enough to rule the line out. */
  boolean isSharp(Chord chord) {
    return !(blur(chord.site()) > scale.accuracy() / 64);
  }

  /** Whether a line through the site of a chord that strays lies on the surface all the same. */
  boolean belies(Chord chord) {
    return false;
  }

  /** Whether a site belongs to the part that is being judged. */
  abstract boolean contains(Site site);

  /** The two curves that leave a chord's site across the chord, one to each side. */
  abstract List<Path> across(Chord chord);
}
