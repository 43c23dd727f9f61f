package org.regulus.internal.notation;

import org.regulus.internal.algebra.Rational;

/**
 * A unit of text.
 *
 * @param at its offset in the source
 * @param text a word's letters, the sign or bracket, or a number's spelling if it has an exponent
 * @param number a number's value, or the power to which a name is raised in the short form x2
 */
record Token(Kind kind, int at, String text, Rational number) {
  enum Kind {
    NUMBER,
    /** A run of letters and digits, which the vocabulary splits into names and functions. */
    WORD,
    NAME,
    FUNCTION,
    /** A root sign, which takes one operand and, in LaTeX, an index. */
    RADICAL,
    FRACTION,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    CARET,
    DEGREES,
    OPEN,
    CLOSE,
    BAR,
    COMMA,
    EQUALS,
    END
  }

  Token(Kind kind, int at, String text) {
    this(kind, at, text, Rational.ONE);
  }
}
