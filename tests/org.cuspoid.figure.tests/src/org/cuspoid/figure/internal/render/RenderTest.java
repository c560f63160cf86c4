package org.cuspoid.figure.internal.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.figure.Examples;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Projection;
import org.cuspoid.figure.internal.chart.Range;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.plots.Coordinate;
import org.cuspoid.figure.internal.plots.Cut;
import org.cuspoid.figure.internal.plots.Diagrams;
import org.cuspoid.figure.internal.plots.FieldPlots;
import org.cuspoid.figure.internal.plots.Findings;
import org.cuspoid.figure.internal.plots.Gallery;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class RenderTest {
  private static XyChart branch(String id) {
    StudyResult result = Examples.study("Study", Examples.fold(id));
    return Gallery.of(result, result.steps().get(0)).get(0);
  }

  @Test
  void svgIsWellFormedWhateverTheNames() throws Exception {
    byte[] svg = FigureFormat.SVG.bytes(branch("<&\"\u0001").titled("]]></svg>", ""));
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertEquals("]]></svg>", document.getElementsByTagName("text").item(0).getTextContent());
    assertEquals("<&\" /p1", document.getElementsByTagName("title").item(0).getTextContent());
  }

  @Test
  void chiefMarkerOfAClusterKeepsItsLabel() {
    List<PointResult> points =
        List.of(
            Examples.point("p1", 4, 1, 0.5, 0.5, 0),
            Examples.point("p2", 3, 1, 0.501, 0.501, 0),
            Examples.point("p3", 2, 1, 0, 0, 0),
            Examples.point("p4", 2, 1, 1, 1, 0));
    List<Coordinate> axes = Coordinate.all(Examples.PARAMETERS);
    Findings findings = new Findings(Examples.PARAMETERS, List.of(), points);
    String svg = Svg.of(Diagrams.plane(findings, axes.get(0), axes.get(1)), 500, 400, 1);
    assertTrue(svg.contains(">A4<"));
    assertFalse(svg.contains(">A3<"));
  }

  @Test
  void paletteImageDecodesToItsPixels() throws IOException {
    int[] palette = new Random(2).ints(256).toArray();
    int[] pixels = new Random(3).ints(70 * 50, 0, 256).map(i -> palette[i]).toArray();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(PalettePng.of(pixels, 70)));
    assertArrayEquals(pixels, image.getRGB(0, 0, 70, 50, null, 0, 70));
  }

  @Test
  void pngShowsTheMarkerInItsColour() throws IOException {
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(FigureFormat.PNG.bytes(branch("s"))));
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertTrue(Arrays.stream(pixels).anyMatch(pixel -> (pixel & 0xffffff) == Colour.BLUE.rgb()));
  }

  @Test
  void csvNamesEachSampleAndKeepsNamesAsText() {
    List<String> rows = FigureTable.of(branch("=s")).lines().toList();
    assertEquals("series,name,id,a,max |u|", rows.get(0));
    assertEquals("2,\"solutions, unstable\",'=s/c1@20,0.0,2.0", rows.get(rows.size() - 2));
    assertEquals(",fold,'=s/p1,1.0,1.0", rows.getLast());
  }

  @Test
  void linesAreClippedAndPartWhereTheyLeaveOrTurnBack() {
    double[] x = {-10, 5, 5, 8, 8, 8};
    double[] y = {5, 5, 1e9, 1e9, 2, 6};
    assertEquals(
        List.of("[0.0, 5.0, 5.0]", "[8.0, 8.0]", "[8.0, 8.0]"),
        Polyline.visible(x, y, new Box(0, 0, 10, 10)).stream()
            .map(p -> Arrays.toString(p.x()))
            .toList());
  }

  @Test
  void noTextOverlapsAnotherOrLeavesThePicture() {
    Random random = new Random(4);
    for (int trial = 0; trial < 40; trial++) {
      double scale = Math.pow(10, random.nextInt(-10, 8));
      List<PointResult> points = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        double[] place = random.doubles(3).map(x -> -7.9 + scale * x * x * x).toArray();
        points.add(Examples.point("p" + i, 2 + i % 3, 1, place));
      }
      Findings findings =
          new Findings(Examples.PARAMETERS, List.of(), points.subList(trial % 30, 30));
      List<Coordinate> axes = Coordinate.all(Examples.PARAMETERS);
      Projection space = Diagrams.space(findings, axes.get(0), axes.get(1), axes.get(2));
      Painter.paint(space.front(), new TextCheck(), TextCheck.SIZE, TextCheck.SIZE);
      Painter.paint(space.view(trial, 0.4), new TextCheck(), TextCheck.SIZE, TextCheck.SIZE);
      Snapshot field = Examples.onGrid(2, 3, 1, p -> 1 + scale * p[0]);
      Painter.paint(
          FieldPlots.of(field, "", Cut.MIDDLE).get(0), new TextCheck(), TextCheck.SIZE, 300);
    }
  }

  private static final class TextCheck implements Canvas {
    static final int SIZE = 420;

    private final List<Box> boxes = new ArrayList<>();

    @Override
    public void text(double x, double y, String text, double size, Anchor anchor) {
      double width = Box.widthOf(text, size);
      Box box =
          switch (anchor) {
            case START -> Box.around(x + width / 2, y, width, size);
            case MIDDLE -> Box.around(x, y, width, size);
            case END -> Box.around(x - width / 2, y, width, size);
            case UPWARDS -> Box.around(x, y, size, width);
          };
      assertTrue(new Box(0, 0, SIZE, SIZE).contains(box), text + " is cut off");
      assertTrue(boxes.stream().noneMatch(box::overlaps), text + " overlaps");
      boxes.add(box);
    }

    @Override
    public void line(double[] x, double[] y, Colour colour, double width, boolean dashed) {
      assertTrue(Double.isFinite(Range.of(x).including(y).span()));
    }

    @Override
    public void polygon(double[] x, double[] y, Colour colour, boolean filled) {
      line(x, y, colour, 1, false);
    }

    @Override
    public void image(Box box, int[] pixels, int columns) {
      assertEquals(0, pixels.length % columns);
    }

    @Override
    public double resolution() {
      return 0.1;
    }
  }
}
