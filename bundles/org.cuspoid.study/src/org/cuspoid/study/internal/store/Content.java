package org.cuspoid.study.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** What a file is to hold. It is streamed, since a state can be a large part of the memory. */
@FunctionalInterface
public interface Content {
  /** Writes the whole content and leaves the stream open. */
  void writeTo(OutputStream out) throws IOException;

  /** Returns these bytes. */
  static Content of(byte[] bytes) {
    return out -> out.write(bytes);
  }

  /** Returns this text in UTF-8. */
  static Content of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }
}
