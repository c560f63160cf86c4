package org.cuspoid.study.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;

/** NumPy's .npy format, version 1.0: little-endian doubles or ints, the last index fastest. */
public final class Npy {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
  private static final int PREAMBLE = MAGIC.length + Short.BYTES;
  private static final int ALIGNMENT = 64;
  private static final int CHUNK = 1 << 15;

  private Npy() {}

  /** Returns the array of this shape whose elements are those of the parts, one after another. */
  public static Content of(int[] shape, double[]... parts) {
    return out -> {
      writeHeader(out, "<f8", shape);
      ByteBuffer buffer = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);
      DoubleBuffer doubles = buffer.asDoubleBuffer();
      for (double[] part : parts) {
        for (int from = 0; from < part.length; from += doubles.capacity()) {
          int count = Math.min(doubles.capacity(), part.length - from);
          doubles.put(0, part, from, count);
          out.write(buffer.array(), 0, count * Double.BYTES);
        }
      }
    };
  }

  /** Returns the matrix with these rows, of which there is at least one. */
  public static Content of(int[][] rows) {
    return out -> {
      writeHeader(out, "<i4", new int[] {rows.length, rows[0].length});
      ByteBuffer buffer =
          ByteBuffer.allocate(rows[0].length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
      for (int[] row : rows) {
        buffer.asIntBuffer().put(row);
        out.write(buffer.array());
      }
    };
  }

  /** Returns the elements of a file that this class wrote. */
  static ByteBuffer elements(byte[] file) {
    ByteBuffer buffer = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    return buffer.position(PREAMBLE + buffer.getShort(MAGIC.length));
  }

  private static void writeHeader(OutputStream out, String type, int[] shape) throws IOException {
    StringBuilder header = new StringBuilder("{'descr': '").append(type);
    header.append("', 'fortran_order': False, 'shape': (");
    for (int length : shape) {
      header.append(length).append(", ");
    }
    header.append(")}");
    header.append(" ".repeat(ALIGNMENT - 1 - (PREAMBLE + header.length()) % ALIGNMENT));
    header.append('\n');
    out.write(MAGIC);
    out.write(new byte[] {(byte) header.length(), (byte) (header.length() >> Byte.SIZE)});
    out.write(header.toString().getBytes(StandardCharsets.US_ASCII));
  }
}
