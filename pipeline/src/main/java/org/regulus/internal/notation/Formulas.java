package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.regulus.internal.notation.Token.Kind;

/**
 * The parsed texts of one row.
 *
 * @param variables one more than the shape's dimension in a homogeneous equation
 */
record Formulas(
    List<Source> sources, List<Expression> expressions, List<String> variables, Remarks remarks) {
  private static final List<List<Kind>> LABELS =
      List.of(
          List.of(Kind.WORD, Kind.EQUALS),
          List.of(Kind.WORD, Kind.OPEN, Kind.WORD, Kind.COMMA, Kind.WORD, Kind.CLOSE, Kind.EQUALS));

  static Formulas parse(
      Shape shape, List<String> texts, List<String> variables, Map<String, String> parameters) {
    List<Source> sources = new ArrayList<>(texts.size());
    for (String text : texts) {
      sources.add(new Source(field(shape, sources.size()), text));
    }
    Limits.requireLength(texts, variables, parameters);
    Remarks remarks = new Remarks();
    List<List<Token>> tokens = new ArrayList<>(texts.size());
    for (Source source : sources) {
      List<Token> own = Lexer.tokens(source, remarks);
      tokens.add(shape == Shape.MAP ? withoutLabel(own, source.field()) : own);
    }
    Vocabulary vocabulary = new Vocabulary(shape, tokens, variables, parameters, remarks);
    boolean equation = shape == Shape.EQUATION || shape == Shape.GENERAL;
    List<Expression> expressions = new ArrayList<>(texts.size());
    for (int i = 0; i < texts.size(); i++) {
      expressions.add(Parser.parse(sources.get(i), tokens.get(i), vocabulary, 0, equation));
    }
    Formulas formulas = new Formulas(sources, expressions, vocabulary.variables(), remarks);
    if (shape == Shape.EQUATION && formulas.variables.size() > shape.dimension()) {
      Homogeneity.confirm(formulas, !variables.isEmpty());
    }
    return formulas;
  }

  /** Drops the "x =" or "x(u, v) =" with which a coordinate may begin. */
  private static List<Token> withoutLabel(List<Token> tokens, String field) {
    for (List<Kind> label : LABELS) {
      if (tokens.get(0).text().equalsIgnoreCase(field)
          && tokens.stream().limit(label.size()).map(Token::kind).toList().equals(label)) {
        return tokens.subList(label.size(), tokens.size());
      }
    }
    return tokens;
  }

  private static String field(Shape shape, int position) {
    if (shape == Shape.EQUATION) {
      return "equation";
    }
    return shape == Shape.MAP && position < 3
        ? "xyz".substring(position, position + 1)
        : "expression " + (position + 1);
  }
}
