package org.cuspoid.study.internal.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** A file's length and CRC-32, as in 2440:9ae0daaf. They tell whether it is as it was written. */
final class Checksums {
  private Checksums() {}

  static String of(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return text(bytes.length, crc);
  }

  /** Returns the checksum of a regular file, and an empty text for anything else. */
  static String of(Path file) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return "";
    }
    CRC32 crc = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
      return text(in.transferTo(OutputStream.nullOutputStream()), crc);
    }
  }

  /** Writes a new file and returns its checksum. */
  static String write(Path file, Content content) throws IOException {
    CRC32 crc = new CRC32();
    try (OutputStream raw = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        OutputStream out = new BufferedOutputStream(new CheckedOutputStream(raw, crc))) {
      content.writeTo(out);
    }
    return text(Files.size(file), crc);
  }

  private static String text(long length, CRC32 crc) {
    return length + ":" + HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
