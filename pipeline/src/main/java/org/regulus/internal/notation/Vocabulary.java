package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.regulus.internal.notation.Source.Place;
import org.regulus.internal.notation.Token.Kind;
import org.regulus.internal.notation.Words.Part;

/** What the words of one row mean: variables, parameters, built-in constants and functions. */
final class Vocabulary {
  private static final Set<String> CONSTANTS = Set.of("pi", "Pi", "PI", "e", "E", "i", "I");

  /** Functions whose names must not be taken for products, or for Greek letters. */
  private static final Set<String> FOREIGN =
      Set.of("sinc", "sqr", "sign", "sgn", "erf", "erfc", "ceil", "mod", "if", "ai", "bi", "zeta");

  /** A parsed parameter, and the nesting that each use of it adds. */
  private record Definition(Expression expression, int height) {}

  private final Remarks remarks;
  private final Map<String, Source> parameters = new HashMap<>();
  private final Map<String, Expression> variables = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, List<Part>> splits = new HashMap<>();
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Set<String> beingDefined = new HashSet<>();
  private int deepest;

  /** The variables are those {@code listed}, or else are inferred from the texts' tokens. */
  Vocabulary(
      Shape shape,
      List<List<Token>> texts,
      List<String> listed,
      Map<String, String> values,
      Remarks remarks) {
    this.remarks = remarks;
    values.forEach(this::addParameter);
    if (listed.size() > shape.mostVariables()) {
      throw new Source("variables", "")
          .invalid(listed.size() + " names are too many; list at most " + shape.mostVariables());
    }
    listed.forEach(this::addListed);
    if (listed.isEmpty() && !shape.takesOnlyListed()) {
      Set<String> words = new LinkedHashSet<>();
      for (List<Token> tokens : texts) {
        for (Token token : tokens) {
          if (token.kind() == Kind.WORD) {
            words.add(token.text());
          }
        }
      }
      for (String name : Inference.variables(shape, words, this::hasValue, remarks)) {
        if (parameters.containsKey(name)) {
          remarks.warn("'" + name + "' has a value under parameters, so it is not a variable");
          names.add(spareName(shape));
        } else {
          addVariable(name, name);
        }
      }
    }
    while (names.size() < shape.dimension() && !shape.takesOnlyListed()) {
      names.add(spareName(shape));
    }
  }

  /** The variables' names: as many as the shape has, or one more in a homogeneous equation. */
  List<String> variables() {
    return List.copyOf(names);
  }

  private String spareName(Shape shape) {
    String usual = shape.conventions().get(0).substring(names.size(), names.size() + 1);
    String name = usual;
    for (int i = 1; isName(name); i++) {
      name = usual + i;
    }
    return name;
  }

  private void addParameter(String name, String value) {
    Source source = new Source("parameter " + Source.quote(name), value);
    Optional<String> key = keyOf(name);
    // A name that no text can spell is never used, like any other spare parameter.
    if (key.isPresent() && parameters.put(key.get(), source) != null) {
      throw new Source("parameters", "")
          .invalid(Source.quote(key.get()) + " is given in two spellings; keep one");
    }
  }

  private void addListed(String name) {
    Source field = new Source("variables", "");
    String key =
        keyOf(name)
            .orElseThrow(
                () ->
                    field.invalid(
                        Source.quote(name)
                            + " is not a name; use a letter, then letters or digits"));
    if (variables.containsKey(key)) {
      throw field.invalid(Source.quote(name) + " is listed twice; give each variable its own name");
    }
    if (parameters.containsKey(key)) {
      throw field.invalid(
          Source.quote(name) + " is also a parameter; remove it from one of the two");
    }
    addVariable(key, name.strip());
  }

  private void addVariable(String key, String name) {
    variables.put(key, new Expression.Variable(names.size()));
    names.add(name);
  }

  /** The one spelling of a name, or empty if the text is not a name. */
  static Optional<String> keyOf(String name) {
    try {
      List<Token> tokens = Lexer.tokens(new Source("name", name), new Remarks());
      return tokens.size() == 2 && tokens.get(0).kind() == Kind.WORD
          ? Optional.of(Words.key(tokens.get(0).text()))
          : Optional.empty();
    } catch (NotationException notAName) {
      return Optional.empty();
    }
  }

  private boolean hasValue(String name) {
    String key = Words.key(name);
    return parameters.containsKey(key) || CONSTANTS.contains(key);
  }

  private boolean isName(String name) {
    return variables.containsKey(Words.key(name)) || hasValue(name);
  }

  private boolean isDeclared(String key) {
    return variables.containsKey(key) || parameters.containsKey(key);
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
      } else if (variables.containsKey(token.text())) {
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
    if (isDeclared(number.text().indexOf('E') < 0 ? "e" : "E")) {
      remarks.warn(
          source.at(number.at()),
          "a number such as 2e-3 was read as 0.002; write 2*e-3 for the name e");
    }
  }

  private List<Part> parts(Token token, boolean called, Source source) {
    String word = token.text();
    Place place = source.at(token.at());
    List<Part> parts =
        splits.computeIfAbsent(word, w -> Words.split(w, this::isName).orElse(List.of()));
    boolean foreign =
        parts.isEmpty()
            ? Words.stem(word).length() > 1 && !isAlmostProduct(word)
            : !isName(word) && FOREIGN.contains(word.toLowerCase(Locale.ROOT));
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
    return parts;
  }

  /** Whether a short word such as "axy" would be a product if one more letter had a value. */
  private boolean isAlmostProduct(String word) {
    return word.length() > 1
        && word.length() <= 4
        && word.chars().allMatch(Glyphs::isLetter)
        && word.chars().filter(c -> !isDeclared(Character.toString(c))).count() == 1
        && !FOREIGN.contains(word);
  }

  private NotationException withoutValue(String word, Place place) {
    String name = Source.quote(word);
    if (isAlmostProduct(word)) {
      int letter =
          word.chars().filter(c -> !isDeclared(Character.toString(c))).findFirst().orElseThrow();
      name = Source.quote(Character.toString(letter)) + " in " + name;
    }
    return place.invalid(
        name
            + " has no value; give it under parameters or, if the variables are not "
            + String.join(", ", names)
            + ", list them under variables");
  }

  private void append(Part part, Token word, Source source, List<Token> resolved) {
    int at = word.at();
    String digits = part.digits();
    String key = Words.key(part.name());
    if (part.function()) {
      resolved.add(new Token(Kind.FUNCTION, at, part.name()));
      if (!digits.isEmpty()) {
        resolved.add(new Token(Kind.NUMBER, at, "", Lexer.integer(digits, source, at)));
      }
      if (isDeclared("a") && key.startsWith("a") && Elementary.named(key.substring(1)) != null) {
        throw source
            .at(at)
            .invalid(
                "'%s' has two readings, since 'a' is a name here; write a*%2$s or arc%2$s"
                    .formatted(key, key.substring(1)));
      }
    } else if (digits.isEmpty()) {
      resolved.add(new Token(Kind.NAME, at, key));
    } else if (variables.containsKey(key) && !digits.startsWith("0") && !digits.equals("1")) {
      remarks.warn(source.at(at), "digits after a variable were read as a power, as in x2 for x^2");
      resolved.add(new Token(Kind.NAME, at, key, Lexer.integer(digits, source, at)));
    } else {
      throw withoutValue(part.name() + digits, source.at(at));
    }
  }

  /** What a {@code NAME} token stands for, at this depth of nesting. */
  Expression meaning(Token name, Source source, int depth) {
    String key = name.text();
    Expression variable = variables.get(key);
    if (variable != null) {
      return variable;
    }
    Place place = source.at(name.at());
    Source value = parameters.get(key);
    if (value != null) {
      return parameter(key, value, place, depth);
    }
    return switch (key) {
      case "e", "E" -> new Expression.Euler(place);
      case "i", "I" -> {
        remarks.warn(place, "'" + key + "' was read as the imaginary unit");
        yield new Expression.ImaginaryUnit(place);
      }
      default -> new Expression.Pi(place);
    };
  }

  private Expression parameter(String key, Source value, Place use, int depth) {
    Definition definition = definitions.get(key);
    if (definition == null) {
      if (!beingDefined.add(key)) {
        throw use.invalid(
            Source.quote(key) + " is defined by itself; give it a value that does not need it");
      }
      int before = deepest;
      deepest = depth;
      Expression body = Parser.parse(value, Lexer.tokens(value, remarks), this, depth, false);
      definition = new Definition(new Expression.Parameter(key, body), deepest - depth);
      definitions.put(key, definition);
      deepest = before;
    }
    reach(depth + definition.height(), use.source(), use.offset());
    return definition.expression();
  }

  /** Notes a depth of nesting. Parameters count as if they were written out. */
  void reach(int depth, Source source, int at) {
    Limits.requireNesting(depth, source, at);
    deepest = Math.max(deepest, depth);
  }

  Remarks remarks() {
    return remarks;
  }
}
