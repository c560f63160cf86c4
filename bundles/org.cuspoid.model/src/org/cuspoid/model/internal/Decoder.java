package org.cuspoid.model.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the bytes of an XML file into text, and refuses to guess at bytes that do not fit. */
public final class Decoder {
  private static final int DECLARATION_BYTES = 200;
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']\\s*([^\"'\\s]*)");

  private Decoder() {}

  /** The bytes are not text in the encoding that the file names. */
  public static final class EncodingException extends Exception {
    private static final long serialVersionUID = 1L;
    private final int line;

    EncodingException(String message, int line) {
      super(message);
      this.line = line;
    }

    /** Returns the line of the first bad byte. */
    public int line() {
      return line;
    }
  }

  /** Decodes by the byte-order mark, or else by the declaration, or else as UTF-8. */
  public static String decode(byte[] bytes) throws EncodingException {
    Charset charset = charset(bytes);
    CharBuffer text = CharBuffer.allocate(2 * bytes.length + 2);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (failed) {
      throw new EncodingException(
          "this line is not valid "
              + charset.name()
              + "; save the file as UTF-8, or name its encoding in the first line, as in"
              + " <?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>",
          1 + (int) decoded.chars().filter(c -> c == '\n').count());
    }
    return decoded;
  }

  private static Charset charset(byte[] bytes) throws EncodingException {
    String head =
        new String(
            bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("<\0\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\u00FE\u00FF") || head.startsWith("\0")) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.startsWith("\u00FF\u00FE") || head.startsWith("\0", 1)) {
      return StandardCharsets.UTF_16LE;
    }
    Matcher declared = DECLARED.matcher(head);
    // A declaration that could be read one byte a character is not in UTF-16, whatever it says.
    if (!declared.find() || declared.group(1).matches("(?i)utf-?(16|32).*")) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw new EncodingException(
          "the encoding '" + declared.group(1) + "' is unknown; save the file as UTF-8", 1);
    }
  }
}
