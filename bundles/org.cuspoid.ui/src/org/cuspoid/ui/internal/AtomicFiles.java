package org.cuspoid.ui.internal;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.cuspoid.study.internal.store.Content;

/** Replaces files so that a crash or a full disk leaves the old one whole. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes a file. A link to it, and its permissions, are kept. */
  public static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path pending = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      if (exists) {
        Files.copy(target, pending, StandardCopyOption.COPY_ATTRIBUTES);
      }
      try (FileOutputStream out = new FileOutputStream(pending.toFile())) {
        OutputStream buffered = new BufferedOutputStream(out);
        content.writeTo(buffered);
        buffered.flush();
        out.getFD().sync();
      }
      Files.move(pending, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(pending);
    }
  }
}
