package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.regulus.internal.notation.Source.Place;
import org.regulus.internal.notation.Token.Kind;
import org.regulus.internal.notation.Words.Part;

/** Reads the words of a row as the names, functions and numbers that they run together. */
final class WordReader {
  /** Functions whose names must not be taken for products, or for Greek letters. */
  private static final Set<String> FOREIGN =
      Set.of("sinc", "sqr", "sign", "sgn", "erf", "erfc", "ceil", "mod", "if", "ai", "bi", "zeta");

  private final Vocabulary vocabulary;
  private final Map<String, List<Part>> splits = new HashMap<>();

  WordReader(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The tokens, with each word replaced by the names, functions and numbers that it holds. */
  List<Token> resolve(List<Token> tokens, Source source) {
    List<Token> resolved = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.kind() != Kind.WORD) {
        resolved.add(token);
        if (token.kind() == Kind.NUMBER && !token.text().isEmpty()) {
          noteExponentLetter(token, source);
        }
      } else if (vocabulary.isVariable(token.text())) {
        resolved.add(new Token(Kind.NAME, token.at(), token.text()));
      } else {
        for (Part part : parts(token, tokens.get(i + 1).kind() == Kind.OPEN, source)) {
          append(part, token, source, resolved);
        }
      }
    }
    return resolved;
  }

  private void noteExponentLetter(Token number, Source source) {
    if (vocabulary.isDeclared(number.text().indexOf('E') < 0 ? "e" : "E")) {
      vocabulary
          .remarks()
          .warn(
              source.at(number.at()),
              "a number such as 2e-3 was read as 0.002; write 2*e-3 for the name e");
    }
  }

  private List<Part> parts(Token token, boolean called, Source source) {
    String word = token.text();
    Place place = source.at(token.at());
    List<Part> parts =
        splits.computeIfAbsent(word, w -> Words.split(w, vocabulary::isName).orElse(List.of()));
    boolean foreign =
        parts.isEmpty()
            ? Words.stem(word).length() > 1 && !isAlmostProduct(word)
            : !vocabulary.isName(word) && FOREIGN.contains(word.toLowerCase(Locale.ROOT));
    if (called && foreign) {
      throw place.unsupported(
          "the function "
              + Source.quote(word)
              + " is not known; rewrite the formula without it or, if it is a constant, give it"
              + " under parameters");
    }
    if (parts.isEmpty()) {
      throw withoutValue(word, place);
    }
    Part last = parts.get(parts.size() - 1);
    if (last.function()) {
      requireOneReading(last, called, place);
    }
    return parts;
  }

  /** For a function that ends a word. */
  private void requireOneReading(Part function, boolean called, Place place) {
    String name = function.name();
    Elementary meant = Elementary.named(name);
    if (called
        && !function.digits().isEmpty()
        && meant != Elementary.SQRT
        && meant != Elementary.CBRT) {
      throw place.invalid(
          ("the digits after '%1$s' may be a power, a base or a factor; write %1$s(x)^n or"
                  + " %1$s(n*x), or use exp and log")
              .formatted(name));
    }
    // Brackets settle it for abs(t+1), but ch(x+1) is as likely a product.
    if ((!called || name.length() == 2)
        && name.chars().allMatch(c -> vocabulary.isDeclared(Character.toString(c)))) {
      throw place.invalid(
          "'%s' has two readings, since its letters are names here; write %s, or %s(...)"
              .formatted(
                  name,
                  String.join("*", name.split("", name.length())),
                  Objects.requireNonNull(meant).label()));
    }
  }

  /** Whether a short word such as "axy" would be a product if one more letter had a value. */
  private boolean isAlmostProduct(String word) {
    return word.length() > 1
        && word.length() <= 4
        && word.chars().allMatch(Glyphs::isLetter)
        && word.chars().filter(c -> !vocabulary.isDeclared(Character.toString(c))).count() == 1
        && !FOREIGN.contains(word);
  }

  private NotationException withoutValue(String word, Place place) {
    String name = Source.quote(word);
    if (isAlmostProduct(word)) {
      int letter =
          word.chars()
              .filter(c -> !vocabulary.isDeclared(Character.toString(c)))
              .findFirst()
              .orElseThrow();
      name = Source.quote(Character.toString(letter)) + " in " + name;
    }
    return place.invalid(
        name
            + " has no value; give it under parameters or, if the variables are not "
            + String.join(", ", vocabulary.variables())
            + ", list them under variables");
  }

  private void append(Part part, Token word, Source source, List<Token> resolved) {
    int at = word.at();
    String digits = part.digits();
    String key = Words.key(part.name());
    if (part.function()) {
      resolved.add(new Token(Kind.FUNCTION, at, part.name()));
      if (!digits.isEmpty()) {
        resolved.add(new Token(Kind.NUMBER, at, "", Numerals.integer(digits, source, at)));
      }
      if (vocabulary.isDeclared("a")
          && key.startsWith("a")
          && Elementary.named(key.substring(1)) != null) {
        throw source
            .at(at)
            .invalid(
                "'%s' has two readings, since 'a' is a name here; write a*%2$s or arc%2$s"
                    .formatted(key, key.substring(1)));
      }
    } else if (digits.isEmpty()) {
      resolved.add(new Token(Kind.NAME, at, key));
    } else if (vocabulary.isVariable(key) && !digits.startsWith("0") && !digits.equals("1")) {
      vocabulary
          .remarks()
          .warn(source.at(at), "digits after a variable were read as a power, as in x2 for x^2");
      resolved.add(new Token(Kind.NAME, at, key, Numerals.integer(digits, source, at)));
    } else {
      throw withoutValue(part.name() + digits, source.at(at));
    }
  }
}
