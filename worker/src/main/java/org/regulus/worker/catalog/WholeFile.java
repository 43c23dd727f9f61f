package org.regulus.worker.catalog;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/**
 * A file that appears whole or not at all: bytes go to a hidden file beside it, which {@link
 * #commit} renames. Closing without that leaves what was there before.
 */
public final class WholeFile implements Closeable {
  private final Path target;
  private final Path partial;
  private final FileChannel channel;
  private final OutputStream out;

  private WholeFile(Path target) throws IOException {
    this.target = target;
    this.partial = target.resolveSibling(".regulus-" + UUID.randomUUID() + ".part");
    this.channel =
        FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    this.out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    partial.toFile().deleteOnExit();
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
    }
  }

  /** Throws {@link CatalogException} at once if the file cannot be written. */
  public static WholeFile create(Path file) {
    try {
      if (!Files.exists(file)) {
        return new WholeFile(file);
      }
      if (!Files.isRegularFile(file)) {
        throw new IOException("this is a folder or a device; name a file");
      }
      return new WholeFile(file.toRealPath());
    } catch (NoSuchFileException e) {
      throw new CatalogException(file + ": its folder does not exist; create it first");
    } catch (IOException e) {
      throw new CatalogException(file.toString(), e);
    }
  }

  /** The stream to write to. Flush what wraps it before the commit, and do not close it. */
  public OutputStream stream() {
    return out;
  }

  /** Puts the file in place. */
  public void commit() throws IOException {
    out.flush();
    channel.force(true);
    channel.close();
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(partial);
  }
}
