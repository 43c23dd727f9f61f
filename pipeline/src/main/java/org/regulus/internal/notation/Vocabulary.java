package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.regulus.internal.notation.Source.Place;
import org.regulus.internal.notation.Token.Kind;

/** What the words of one row mean: variables, parameters, built-in constants and functions. */
final class Vocabulary {
  private static final Set<String> CONSTANTS = Set.of("pi", "Pi", "PI", "e", "E", "i", "I");

  /** A parsed parameter, and the nesting that each use of it adds. */
  private record Definition(Expression expression, int height) {}

  private final Remarks remarks;
  private final Map<String, Source> parameters = new HashMap<>();
  private final Map<String, Expression> variables = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final WordReader words = new WordReader(this);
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
      Set<String> used = new LinkedHashSet<>();
      for (List<Token> tokens : texts) {
        for (Token token : tokens) {
          if (token.kind() == Kind.WORD) {
            used.add(token.text());
          }
        }
      }
      for (String name : Inference.variables(shape, used, this::hasValue, remarks)) {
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

  boolean isName(String name) {
    return variables.containsKey(Words.key(name)) || hasValue(name);
  }

  boolean isVariable(String key) {
    return variables.containsKey(key);
  }

  boolean isDeclared(String key) {
    return variables.containsKey(key) || parameters.containsKey(key);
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

  WordReader words() {
    return words;
  }

  Remarks remarks() {
    return remarks;
  }
}
