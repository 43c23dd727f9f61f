package org.regulus.worker.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.cad.CadException;
import org.regulus.worker.cad.CadFile;
import org.regulus.worker.cad.CadSurface;

/** The surfaces of a STEP or IGES file, which is not read until the first is asked for. */
final class CadRows implements RowReader {
  private final Source source;
  private final InputStream in;
  private @Nullable CadFile file;

  CadRows(Source source, InputStream in) {
    this.source = source;
    this.in = in;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    try {
      if (file == null) {
        file = CadFile.read(in, source.path());
      }
      if (!file.hasNext()) {
        return null;
      }
      CadSurface surface = file.next();
      return new Entry(surface.id(), surface.origin(), surface.row());
    } catch (CadException e) {
      throw new CatalogException(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      throw new CatalogException(source.path(), Objects.requireNonNullElse(e.getCause(), e));
    }
  }
}
