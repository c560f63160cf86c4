package org.cuspoid.figure.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TicksTest {
  private static Ticks linear(double low, double high) {
    return Ticks.of(Axis.exactly("a", new Range(low, high)), 5);
  }

  private static String labels(Ticks ticks) {
    return String.join(
        " ", ticks.ticks().stream().map(Ticks.Tick::label).filter(l -> !l.isEmpty()).toList());
  }

  @Test
  void labelsAreRoundAndEquallyLong() {
    assertEquals("−0.5 0 0.5 1.0", labels(linear(-0.6, 1.3)));
    assertEquals("0 200 400 600 800", labels(linear(0, 900)));
  }

  @Test
  void tinyRangesMoveTheirOffsetAndScaleIntoTheTitle() {
    Ticks far = linear(7.93108541, 7.93108549);
    assertEquals("(a − 7.931085) / 10⁻⁸", far.title());
    assertEquals("42 44 46 48", labels(far));
    assertEquals("a / 10⁻¹²", linear(0, 4.5e-12).title());
  }

  @Test
  void logarithmicAxesHaveLabelsWithinADecadeToo() {
    assertEquals(
        "0.01 0.02 0.03 0.04 0.06",
        labels(Ticks.of(Axis.logAround("h", new Range(0.01, 0.06)), 5)));
    assertEquals(
        "10⁻⁹ 10⁻⁶ 10⁻³ 10⁰", labels(Ticks.of(Axis.logAround("e", new Range(1e-10, 1)), 5)));
  }

  @Test
  void anyRangeHasSeveralShortDistinctLabels() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double low = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      double high = low + Math.abs(low) * Math.pow(10, random.nextDouble(-17, 3));
      List<String> labels = List.of(labels(linear(low, high)).split(" "));
      assertTrue(labels.size() >= 2 && labels.size() <= 6, low + " " + high);
      assertEquals(labels.size(), Set.copyOf(labels).size());
      assertTrue(labels.stream().allMatch(label -> label.length() <= 11), labels.toString());
    }
  }
}
