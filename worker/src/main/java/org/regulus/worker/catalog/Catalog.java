package org.regulus.worker.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of several files, folders or standard input, in order and in constant memory. A bad row
 * is an entry with a fault; a file that cannot be read is a {@link CatalogException}.
 */
public final class Catalog implements Iterator<Entry>, AutoCloseable {
  private final List<Sources.Input> inputs;
  private final @Nullable Charset encoding;
  private final InputStream stdin;
  private final long size;
  private final List<String> emptyFiles = new CopyOnWriteArrayList<>();
  private int position;
  private @Nullable BoundedInputStream bytes;
  private @Nullable RowReader reader;
  private @Nullable Entry ahead;
  private long finishedBytes;
  private volatile long readBytes;

  private Catalog(List<Sources.Input> inputs, @Nullable Charset encoding, InputStream stdin) {
    this.encoding = encoding;
    this.inputs = inputs;
    this.stdin = stdin;
    this.size =
        inputs.stream().allMatch(Sources.Input::isFile)
            ? inputs.stream().mapToLong(Sources.Input::size).sum()
            : -1;
  }

  /**
   * Finds the files and checks that each begins as a catalog does.
   *
   * @param sources files, folders, or {@code -} for {@code stdin}, which is left open
   * @param encoding of the text files that have no byte-order mark, if the user has named one
   */
  public static Catalog open(List<String> sources, @Nullable Charset encoding, InputStream stdin) {
    List<Sources.Input> inputs = Sources.expand(sources);
    for (Sources.Input input : inputs) {
      if (input.isFile()) {
        try (InputStream in = input.open(stdin)) {
          Formats.reader(input.source(), encoding, in);
        } catch (IOException e) {
          throw new CatalogException(input.source().path(), e);
        }
      }
    }
    return new Catalog(inputs, encoding, stdin);
  }

  /** The share of the bytes read so far, or NaN if a source is a pipe. Safe on any thread. */
  public double progress() {
    return size < 0 ? Double.NaN : size == 0 ? 1 : Math.min(1, (double) readBytes / size);
  }

  /** Whether {@code file} is among the sources, so that writing to it would destroy one. */
  public boolean reads(Path file) {
    return inputs.stream().anyMatch(input -> input.is(file));
  }

  /** The files read so far that held no row. */
  public List<String> emptyFiles() {
    return List.copyOf(emptyFiles);
  }

  @Override
  public boolean hasNext() {
    while (ahead == null && position < inputs.size()) {
      Sources.Input input = inputs.get(position);
      try {
        boolean first = reader == null;
        if (reader == null || bytes == null) {
          bytes = BoundedInputStream.builder().setInputStream(input.open(stdin)).get();
          reader = Formats.reader(input.source(), encoding, bytes);
        }
        ahead = reader.next();
        readBytes = finishedBytes + bytes.getCount();
        if (ahead == null) {
          if (first) {
            emptyFiles.add(input.source().path());
          }
          bytes.close();
          reader = null;
          finishedBytes += input.size();
          readBytes = finishedBytes;
          position++;
        }
      } catch (IOException e) {
        throw new CatalogException(input.source().path(), e);
      }
    }
    return ahead != null;
  }

  @Override
  public Entry next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Entry entry = Objects.requireNonNull(ahead);
    ahead = null;
    return entry;
  }

  @Override
  public void close() {
    position = inputs.size();
    ahead = null;
    IOUtils.closeQuietly(bytes);
  }
}
