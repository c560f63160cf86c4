package org.cuspoid.study.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other runs out of a folder. The system releases it when the process dies. */
final class FolderLock implements AutoCloseable {
  /** On POSIX, closing a second channel to a lock file would release this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file) throws IOException {
    this.file = file;
    channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Returns the lock of an existing folder, or null if another run has it. */
  static FolderLock tryAcquire(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve("lock");
    if (!HELD.add(file)) {
      return null;
    }
    FolderLock lock = null;
    boolean acquired = false;
    try {
      lock = new FolderLock(file);
      acquired = lock.channel.tryLock() != null;
      return acquired ? lock : null;
    } finally {
      if (lock == null) {
        HELD.remove(file);
      } else if (!acquired) {
        lock.close();
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      try {
        channel.close();
      } finally {
        HELD.remove(file);
      }
    }
  }
}
