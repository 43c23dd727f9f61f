package org.regulus.internal.approximate;

/**
 * A function's value and gradient at a point.
 *
 * @param noise to first order, a bound on the rounding error of the value
 */
record Jet(double value, Vec gradient, double noise) {}
