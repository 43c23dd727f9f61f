package org.regulus.internal.algebra.factor;

import org.regulus.internal.algebra.Polynomial;

/**
 * An irreducible factor over a number field.
 *
 * @param polynomial normalized
 * @param conjugates the number of pieces into which it splits over the complex numbers
 * @param piece one of them, normalized: the polynomial itself if there is one, and otherwise over
 *     {@code piece.field()}, which extends the field by the degree {@code conjugates}
 */
public record Factor(Polynomial polynomial, int multiplicity, int conjugates, Polynomial piece) {}
