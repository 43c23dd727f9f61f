package org.regulus.worker.catalog;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of one file in one format. */
interface RowReader {
  /** The next row, or null after the last. Only damage to the file as a whole is thrown. */
  @Nullable Entry next() throws IOException;
}
