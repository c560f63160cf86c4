package org.cuspoid.discretisation.internal.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Reads the words and numbers of a Gmsh file, in which text and binary data alternate. */
final class Cursor {
  private static final int LONGEST_WORD = 400;
  private static final int QUOTED_LENGTH = 30;
  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

  private final byte[] bytes;
  private final ByteBuffer buffer;
  private int position;
  private boolean binary;
  private int sizeWidth;

  Cursor(byte[] bytes) {
    this.bytes = bytes;
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    position = matches(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
  }

  /** Reads the number 1 that shows the byte order, and reads data as binary from now on. */
  void startBinary(int bytesPerSize) {
    binary = true;
    sizeWidth = bytesPerSize;
    restOfLine();
    int one = integer();
    if (one == Integer.reverseBytes(1)) {
      buffer.order(ByteOrder.BIG_ENDIAN);
    } else if (one != 1) {
      throw damaged("the binary header is wrong");
    }
  }

  boolean isBinary() {
    return binary;
  }

  /** Returns the next word of text; empty at the end of the file. */
  String word() {
    while (position < bytes.length && isSpace(bytes[position])) {
      position++;
    }
    int start = position;
    while (position < bytes.length
        && !isSpace(bytes[position])
        && position - start < LONGEST_WORD) {
      position++;
    }
    return new String(bytes, start, position - start, StandardCharsets.ISO_8859_1);
  }

  String restOfLine() {
    int start = position;
    while (position < bytes.length && bytes[position] != '\n') {
      position++;
    }
    String line = Encoding.decode(bytes, start, position - start);
    position = Math.min(position + 1, bytes.length);
    return line.strip();
  }

  void expect(String expected) {
    String word = word();
    if (!word.equals(expected)) {
      throw unexpected(expected, word);
    }
  }

  /** Moves to the start of a marker. */
  void skipTo(String marker) {
    byte[] wanted = marker.getBytes(StandardCharsets.ISO_8859_1);
    while (position < bytes.length && !matches(wanted)) {
      position++;
    }
  }

  /** Reads a whole number that is text in any file. */
  long textNumber() {
    String word = word();
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw unexpected("a whole number", word);
    }
  }

  int integer() {
    long value = binary ? buffer.getInt(take(Integer.BYTES)) : textNumber();
    if (value != (int) value) {
      throw damaged("the number " + value + " is too large");
    }
    return (int) value;
  }

  /** Reads what the format calls size_t. */
  long size() {
    return binary && sizeWidth == Long.BYTES
        ? buffer.getLong(take(Long.BYTES))
        : binary ? integer() : textNumber();
  }

  double real() {
    if (binary) {
      return buffer.getDouble(take(Double.BYTES));
    }
    String word = word();
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      throw unexpected("a number", word);
    }
  }

  /** Returns a count of items to come, after checking that the file has room for them. */
  int count(long count) {
    if (count < 0 || count > (bytes.length - position) / 2) {
      throw damaged("the count " + count + " is past the limit of what the file can hold");
    }
    return (int) count;
  }

  MalformedMeshException unexpected(String expected, String found) {
    String shown = found.substring(0, Math.min(QUOTED_LENGTH, found.length()));
    return damaged(
        found.isEmpty()
            ? "the file ends where " + expected + " should come"
            : "expected " + expected + ", found '" + shown.replaceAll("[^!-~]", "?") + "'");
  }

  MalformedMeshException damaged(String cause) {
    int line = 1;
    for (int i = 0; i < position && !binary; i++) {
      line += bytes[i] == '\n' ? 1 : 0;
    }
    String place = binary ? "at byte " + position : "in line " + line;
    return new MalformedMeshException(place + ", " + cause + "; write the file again with Gmsh");
  }

  private int take(int count) {
    if (count > bytes.length - position) {
      throw damaged("the file ends too early");
    }
    position += count;
    return position - count;
  }

  private boolean matches(byte[] wanted) {
    int i = 0;
    while (i < wanted.length && position + i < bytes.length && bytes[position + i] == wanted[i]) {
      i++;
    }
    return i == wanted.length;
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\r' || b == '\t';
  }
}
