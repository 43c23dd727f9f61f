/**
 * Reads formulas as people type them, and writes results. Internal: it may change in any release.
 *
 * <p>A text passes through {@code Lexer}, {@code Vocabulary} and {@code Parser} to an {@code
 * Expression}, which becomes an exact circuit or a formula in floating point.
 */
@NullMarked
package org.regulus.internal.notation;

import org.jspecify.annotations.NullMarked;
