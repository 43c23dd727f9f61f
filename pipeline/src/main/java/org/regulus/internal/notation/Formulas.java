package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The parsed texts of one row.
 *
 * @param variables one more than the shape's dimension in a homogeneous equation
 */
record Formulas(
    List<Source> sources, List<Expression> expressions, List<String> variables, Remarks remarks) {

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
      tokens.add(Lexer.tokens(source, remarks));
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

  private static String field(Shape shape, int position) {
    if (shape == Shape.EQUATION) {
      return "equation";
    }
    return shape == Shape.MAP && position < 3
        ? "xyz".substring(position, position + 1)
        : "expression " + (position + 1);
  }
}
