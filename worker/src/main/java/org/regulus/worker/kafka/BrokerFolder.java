package org.regulus.worker.kafka;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.regulus.worker.catalog.CatalogException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The embedded broker's files, locked against a second broker. */
public final class BrokerFolder implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(BrokerFolder.class);
  private static final String TEMPORARY = "regulus-broker-";
  private static final String LOCK = "regulus.lock";
  private static final String LOGS = "kafka";

  private final Path path;
  private final FileChannel lock;
  private final boolean temporary;

  private BrokerFolder(Path path, boolean temporary) throws IOException {
    this.path = path;
    this.temporary = temporary;
    lock = FileChannel.open(path.resolve(LOCK), CREATE, WRITE);
    if (!acquire(lock)) {
      lock.close();
      throw new RunRefused(path + " is in use by another broker; stop it, or change --data-dir");
    }
  }

  /** A folder that stays, so that a later broker continues from it. */
  public static BrokerFolder lasting(Path path) {
    if (path.toAbsolutePath().toString().contains(",")) {
      throw new RunRefused(path + ": Kafka cannot use a path with a comma; change --data-dir");
    }
    try {
      Files.createDirectories(path);
      return new BrokerFolder(path.toAbsolutePath(), false);
    } catch (FileAlreadyExistsException e) {
      throw new RunRefused(path + " is a file; give --data-dir a folder");
    } catch (IOException e) {
      throw new CatalogException(path.toString(), e);
    }
  }

  /** A folder that is removed on closing, or by a later process if this one is killed. */
  public static BrokerFolder temporary() throws IOException {
    String ours = TEMPORARY + ProcessHandle.current().pid() + "-";
    BrokerFolder folder = new BrokerFolder(Files.createTempDirectory(ours), true);
    try (DirectoryStream<Path> others =
        Files.newDirectoryStream(folder.path.getParent(), TEMPORARY + "*")) {
      for (Path other : others) {
        // Closing a second channel on a file would release this process's own lock on it.
        if (!other.getFileName().toString().startsWith(ours)) {
          folder.sweep(other);
        }
      }
    }
    return folder;
  }

  boolean isTemporary() {
    return temporary;
  }

  Path logs() {
    return path.resolve(LOGS);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      if (temporary) {
        PathUtils.deleteDirectory(path);
      }
    }
  }

  /** The logs appear only after the lock is taken, so a free lock beside them is a dead owner's. */
  private void sweep(Path other) {
    try {
      if (Files.isDirectory(other, NOFOLLOW_LINKS)
          && Files.getOwner(other, NOFOLLOW_LINKS).equals(Files.getOwner(path))
          && Files.isDirectory(other.resolve(LOGS), NOFOLLOW_LINKS)) {
        try (FileChannel theirs = FileChannel.open(other.resolve(LOCK), WRITE)) {
          if (acquire(theirs)) {
            PathUtils.deleteDirectory(other);
          }
        }
      }
    } catch (IOException e) {
      LOG.debug("cannot remove {}", other, e);
    }
  }

  private static boolean acquire(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }
}
