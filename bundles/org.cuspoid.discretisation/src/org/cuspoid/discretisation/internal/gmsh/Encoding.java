package org.cuspoid.discretisation.internal.gmsh;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** What editors and other systems make of the text of a Gmsh file. */
final class Encoding {
  private static final int HEAD = 64;

  private Encoding() {}

  /** Refuses wide characters and the line ends of old Macs, which Gmsh never writes. */
  static void requirePlain(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1);
    if (head.contains("$\0")
        && head.replace("\0", "").matches("(?s).*\\$(MeshFormat|Comments).*")) {
      throw new MalformedMeshException("it is encoded as UTF-16 or UTF-32; save it as UTF-8");
    }
    if (head.matches("(?s).*\\$(MeshFormat|Comments)\r[^\r\n].*")) {
      throw new MalformedMeshException(
          "its lines end in a carriage return alone; save it with LF or CRLF line ends");
    }
  }

  /** Decodes UTF-8, or else Windows-1252: Gmsh copies the bytes of a name from its script. */
  static String decode(byte[] bytes, int start, int length) {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, start, length))
          .toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, start, length, Charset.forName("windows-1252"));
    }
  }
}
