package org.regulus.internal.notation;

import static org.regulus.internal.notation.Glyphs.isDigit;

import java.math.BigInteger;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Token.Kind;

/** Reads integers and decimals as the fractions that they spell. */
record Numerals(Source source, Cursor in, Remarks remarks) {
  private static final int WORD_DIGITS = 18;
  private static final int LONG_DECIMAL = 4;

  /** The value of a run of digits. */
  static Rational integer(CharSequence digits, Source source, int start) {
    if (digits.length() <= WORD_DIGITS) {
      return Rational.of(Long.parseLong(digits, 0, digits.length(), 10));
    }
    Limits.requireDigits(digits.length(), source.at(start));
    return Rational.of(new BigInteger(digits.toString()));
  }

  /** The number that starts at the cursor. */
  Token read() {
    int start = in.offset();
    long value = 0;
    for (; isDigit(in.peek()); in.advance()) {
      value = 10 * value + in.peek() - '0';
    }
    int next = in.peek();
    if (in.offset() - start <= WORD_DIGITS && next != '.' && (next | 32) != 'e') {
      return new Token(Kind.NUMBER, start, "", Rational.of(value));
    }
    in.moveTo(start);
    return decimal(start);
  }

  private Token decimal(int start) {
    String whole = in.digits();
    String fraction = "";
    if (in.take(".")) {
      fraction = in.digits();
      refuseBracketedDigits();
    }
    Rational value = integer(whole + fraction, source, start);
    long exponent = -fraction.length();
    String scientific = "";
    int sign = in.peek(1);
    if ((in.peek() | 32) == 'e' && isDigit(sign == '-' || sign == '+' ? in.peek(2) : sign)) {
      in.advance();
      in.take("+-");
      Rational written = integer(in.digits(), source, start);
      Limits.requireDigits(written.doubleValue() + whole.length(), source.at(start));
      remarks.countDigits(written.doubleValue(), source.at(start));
      exponent += sign == '-' ? -written.word() : written.word();
      scientific = in.since(start);
    }
    value = value.times((Rational) Rational.of(10).pow((int) exponent));
    String significant = (whole + fraction).replace('0', ' ').strip();
    if (!value.isInteger()
        && fraction.length() >= LONG_DECIMAL
        && significant.length() >= LONG_DECIMAL) {
      remarks.noteLongDecimal();
    }
    return new Token(Kind.NUMBER, start, scientific, value);
  }

  /** In 0.1(6) the digits may repeat, state an uncertainty, or be a factor. */
  private void refuseBracketedDigits() {
    int open = in.offset();
    if (in.take("(") && !in.digits().isEmpty() && in.take(")")) {
      throw source
          .at(open)
          .invalid(
              "digits in brackets after a decimal have several readings; write a repeating"
                  + " decimal as a fraction, or a product with '*'");
    }
    in.moveTo(open);
  }
}
