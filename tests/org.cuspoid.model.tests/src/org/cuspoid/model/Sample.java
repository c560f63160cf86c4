package org.cuspoid.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The frozen studies of each version. */
final class Sample {
  static final String TEXT = load("version-1.study");
  static final String WITH_PLACES = load("version-2.study");

  private Sample() {}

  static String with(String original, String replacement) {
    assertTrue(TEXT.contains(original), original);
    return TEXT.replace(original, replacement);
  }

  private static String load(String name) {
    try (InputStream in = Sample.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
