package org.regulus.worker.catalog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts an apostrophe wherever a spreadsheet could start a formula: at the head of a cell, and after
 * a semicolon, tab or line break, where a spreadsheet in another locale would start a new cell.
 */
final class FormulaGuard {
  private static final String START = "(?:^|(?<=[;\t\r\n]))";

  /** The apostrophe is among these so that guarding can be undone. */
  private static final String FORMULA = "(?=[ \"]*+[-=+@\t\r'\uFF1D\uFF0B\uFF0D\uFF20])";

  private static final Pattern UNGUARDED = Pattern.compile(START + FORMULA);
  private static final Pattern GUARDED = Pattern.compile(START + "'" + FORMULA);

  private FormulaGuard() {}

  static String add(String cell) {
    boolean onePiece =
        cell.indexOf(';') < 0
            && cell.indexOf('\t') < 0
            && cell.indexOf('\r') < 0
            && cell.indexOf('\n') < 0;
    Matcher matcher = UNGUARDED.matcher(cell);
    if (onePiece) {
      return matcher.lookingAt() ? "'" + cell : cell;
    }
    return matcher.replaceAll("'");
  }

  static String remove(String cell) {
    return cell.indexOf('\'') < 0 ? cell : GUARDED.matcher(cell).replaceAll("");
  }
}
