package org.regulus.worker.catalog;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A file that cannot be read or created. The message is meant for the user. */
public final class CatalogException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CatalogException(String message) {
    super(Terminal.safe(message));
  }

  /** Names the file and, in plain words, what the system said of it. */
  public CatalogException(String file, Throwable cause) {
    super(Terminal.safe(file + ": " + reason(cause)), cause);
  }

  private static String reason(Throwable cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof EOFException) {
      return "the file is cut short; copy it again";
    }
    if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }
}
