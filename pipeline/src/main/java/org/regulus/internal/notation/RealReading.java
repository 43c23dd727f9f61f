package org.regulus.internal.notation;

import java.util.List;
import org.regulus.internal.algebra.RealFormula;

/** Texts read in floating point, and what was assumed. */
public record RealReading(RealFormula formula, List<String> warnings) {}
