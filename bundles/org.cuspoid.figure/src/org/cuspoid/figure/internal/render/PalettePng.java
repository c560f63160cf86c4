package org.cuspoid.figure.internal.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes images of at most 256 colours. ImageIO would load AWT, which a report must not wait for.
 */
final class PalettePng {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte[] EIGHT_BIT_PALETTE = {8, 3, 0, 0, 0};
  private static final int COLOURS = 256;
  private static final int SLOTS = 1024;

  private PalettePng() {}

  static byte[] of(int[] pixels, int columns) {
    int rows = pixels.length / columns;
    int[] palette = new int[COLOURS];
    // An open hash table of palette indices plus one.
    int[] slots = new int[SLOTS];
    int count = 0;
    // Each row starts with a zero, for no filter.
    byte[] indices = new byte[pixels.length + rows];
    for (int i = 0; i < pixels.length; i++) {
      int slot = (pixels[i] * 0x9e3779b1 >>> 16) % SLOTS;
      while (slots[slot] != 0 && palette[slots[slot] - 1] != pixels[i]) {
        slot = (slot + 1) % SLOTS;
      }
      if (slots[slot] == 0) {
        palette[count] = pixels[i];
        slots[slot] = ++count;
      }
      indices[i + i / columns + 1] = (byte) (slots[slot] - 1);
    }
    byte[] colours = new byte[3 * count];
    byte[] opacities = new byte[count];
    for (int i = 0; i < count; i++) {
      for (int channel = 0; channel < 3; channel++) {
        colours[3 * i + channel] = (byte) (palette[i] >> 16 - 8 * channel);
      }
      opacities[i] = (byte) (palette[i] >> 24);
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
    chunk(
        png,
        "IHDR",
        ByteBuffer.allocate(13).putInt(columns).putInt(rows).put(EIGHT_BIT_PALETTE).array());
    chunk(png, "PLTE", colours);
    chunk(png, "tRNS", opacities);
    chunk(png, "IDAT", deflated(indices));
    chunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  private static byte[] deflated(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), Integer.BYTES, data.length + 4);
    png.writeBytes(chunk.putInt((int) crc.getValue()).array());
  }
}
