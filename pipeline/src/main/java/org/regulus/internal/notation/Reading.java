package org.regulus.internal.notation;

import java.util.List;
import org.regulus.internal.algebra.Circuit;

/**
 * Texts read exactly.
 *
 * @param circuit one output for each text, unexpanded and within the {@link Limits}
 * @param variables the names of the circuit's variables, in order
 * @param disguised whether a substitution made trigonometric, hyperbolic or exponential functions
 *     rational; the variables are then the new ones, and a warning defines them
 * @param longDecimals whether a decimal has so many digits that it was probably rounded
 * @param warnings what was assumed
 */
public record Reading(
    Circuit circuit,
    List<String> variables,
    boolean disguised,
    boolean longDecimals,
    List<String> warnings) {}
