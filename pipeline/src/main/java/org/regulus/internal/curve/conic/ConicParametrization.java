package org.regulus.internal.curve.conic;

import java.util.List;
import org.regulus.internal.algebra.Univariate;

/**
 * A proper parametrization of a conic.
 *
 * @param point three polynomials that span all quadratics, over the conic's field or over that
 *     field with one square root adjoined
 * @param real whether the conic has a real equation and real points
 * @param doubtful whether a root was adjoined without proof that it was needed
 */
public record ConicParametrization(List<Univariate> point, boolean real, boolean doubtful) {}
