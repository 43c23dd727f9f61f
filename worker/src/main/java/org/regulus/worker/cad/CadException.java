package org.regulus.worker.cad;

/** A CAD file that is cut off, damaged or of no known format. The message names file and line. */
public final class CadException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CadException(String fileName, int line, String cause) {
    super(fileName + ":" + line + ": " + cause);
  }

  static CadException damaged(String fileName, int line, String cause) {
    return new CadException(fileName, line, cause + "; export or copy the file again");
  }

  static CadException tooLarge(String fileName, int line) {
    return new CadException(
        fileName, line, "the file has more than 1 GB of entities; export the model in parts");
  }
}
