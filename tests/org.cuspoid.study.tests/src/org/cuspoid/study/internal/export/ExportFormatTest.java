package org.cuspoid.study.internal.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cuspoid.study.internal.store.Samples;
import org.cuspoid.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Checks the layouts that the formats prescribe; releng/check-exports tries their own readers. */
class ExportFormatTest {
  private final StudyResult result = new Samples(1).whole("s");

  private byte[] file(ExportFormat format, String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    format.files(result).get(name).writeTo(bytes);
    return bytes.toByteArray();
  }

  @Test
  void vtuHoldsQuadrilateralsAndEachFieldOfEachJet() throws Exception {
    assertEquals(
        Set.of("s-p1.vtu", "s-p2.vtu", "x-p1.vtu"), ExportFormat.VTU.files(result).keySet());
    NodeList elements =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(file(ExportFormat.VTU, "s-p1.vtu")))
            .getElementsByTagName("DataArray");
    Map<String, ByteBuffer> arrays = new HashMap<>();
    for (int i = 0; i < elements.getLength(); i++) {
      Element array = (Element) elements.item(i);
      ByteBuffer data = ByteBuffer.wrap(Base64.getDecoder().decode(array.getTextContent()));
      assertEquals(data.limit() - Long.BYTES, data.order(ByteOrder.LITTLE_ENDIAN).getLong());
      arrays.put(array.getAttribute("Name"), data);
    }
    long[] corners = new long[24];
    arrays.get("connectivity").asLongBuffer().get(corners);
    assertArrayEquals(new long[] {6, 7, 11, 10}, Arrays.copyOfRange(corners, 20, 24));
    double[] values = new double[12];
    arrays.get("v_w").asDoubleBuffer().get(values);
    assertArrayEquals(result.steps().get(0).points().get(0).jets().get(1).values()[1], values);
  }

  @Test
  void npyHasAnAlignedHeaderWithXAsTheLastIndex() throws IOException {
    byte[] bytes = file(ExportFormat.NPY, "s-p1-u.npy");
    String header = new String(bytes, 0, 128, StandardCharsets.ISO_8859_1);
    assertTrue(header.startsWith("\u0093NUMPY\u0001\u0000v\u0000{'descr': '<f8'"));
    assertTrue(header.contains("'shape': (2, 3, 4, )") && header.endsWith(" \n"));
    assertEquals(128 + 2 * 3 * 4 * Double.BYTES, bytes.length);
  }

  @Test
  void autoFileHasFixedColumnsAndMarksStabilityAndEnds() throws IOException {
    List<String> lines =
        new String(file(ExportFormat.AUTO, "b.s"), StandardCharsets.US_ASCII).lines().toList();
    assertEquals(
        List.of("0", "PT", "TY", "LAB", "l1", "L2-NORM", "MAX", "|U|", "MEAN", "U", "PAR(2)"),
        List.of(lines.get(2).strip().split(" +")));
    assertEquals(
        List.of("   1    -1   9    1", "   1     2   0    0", "   1     3   9    2"),
        lines.subList(3, 6).stream().map(line -> line.substring(0, 19)).toList());
    assertTrue(lines.subList(2, 6).stream().allMatch(line -> line.length() == 19 * 6));
  }
}
