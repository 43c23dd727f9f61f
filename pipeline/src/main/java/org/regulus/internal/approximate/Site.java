package org.regulus.internal.approximate;

/**
 * A point of a surface.
 *
 * @param normal of length 1, or zero at a singular point
 * @param u with {@code v}, the place in the unit square of a {@link Chart}; unused for an equation
 */
public record Site(Vec point, Vec normal, double u, double v) {}
