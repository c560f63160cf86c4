package org.cuspoid.multilevel.provisional.place;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.multilevel.internal.Tolerances;
import org.junit.jupiter.api.Test;

class PassageTest {
  /** Angles about a tenth apart, with a repeated sample and one very near its neighbour. */
  private static final double[] ANGLES = {0.5, 0.6, 0.73, 0.73, 0.8, 0.8000001, 0.92, 1, 1.1};

  private final PlaceMetric metric = new PlaceMetric(1);

  PassageTest() {
    metric.include(new double[] {1}, 1);
  }

  private static Place place(double parameter, double state, int nodes) {
    return new Place(
        new double[] {parameter}, new double[][] {{state}}, nodes, Place.LOCATED, 1e-3);
  }

  private static Place onCircle(double radius, double angle) {
    return place(radius * Math.cos(angle), radius * Math.sin(angle), 1);
  }

  private Passage onArc(Place sought) {
    return new Passage(
        sought, Arrays.stream(ANGLES).mapToObj(t -> onCircle(1, t)).toList(), metric);
  }

  private List<Passage> amongPoints(Place sought, Place... points) {
    return Passage.through(
        Stream.of(points).map(point -> new Passage(sought, List.of(point), metric)).toList());
  }

  @Test
  void everyPointOfAnArcIsFoundFarCloserThanTheChordsPass() {
    for (int step = 0; step <= 600; step++) {
      double angle = 0.5 + step / 1000.0;
      Passage passage = onArc(onCircle(1, angle));
      assertEquals(List.of(passage), Passage.through(List.of(passage)), "at " + angle);
      // A chord of length 0.1 misses by 1e-3, and a quartic by less than 0.1⁴.
      assertEquals(angle, passage.interpolate(j -> new double[] {ANGLES[j]})[0], 1e-4);
    }
  }

  @Test
  void aNeighbouringCurveAndAPointPastTheEndAreNotFound() {
    assertEquals(List.of(), Passage.through(List.of(onArc(onCircle(1.003, 0.66)))));
    assertEquals(List.of(), Passage.through(List.of(onArc(onCircle(1, 1.1001)))));
  }

  @Test
  void aSmallFieldWithATurningPointIsFollowed() {
    DoubleFunction<Place> curve =
        l -> new Place(new double[] {l}, new double[][] {{l * l / 40}, {1}}, 1, Place.LOCATED, 0);
    List<Place> samples =
        IntStream.rangeClosed(-5, 5).mapToObj(j -> curve.apply(j / 5.0 + 0.03)).toList();
    for (int step = -90; step <= 90; step++) {
      Passage passage = new Passage(curve.apply(step / 100.0), samples, metric);
      assertEquals(List.of(passage), Passage.through(List.of(passage)), "at " + step);
    }
  }

  @Test
  void aCurveOfAContinuousProblemMayHaveBeenCarriedFromALowerLevel() {
    for (double error : new double[] {Tolerances.LARGEST_CORRECTION, 1e-3}) {
      DoubleFunction<Place> line =
          l -> new Place(new double[] {l}, new double[][] {{1}}, 1, Place.LOCATED, error);
      List<Place> samples = IntStream.range(0, 8).mapToObj(j -> line.apply(j / 8.0)).toList();
      Passage passage = new Passage(place(0.3, 1 + 5e-5, 1), samples, metric);
      assertEquals(
          error == Tolerances.LARGEST_CORRECTION ? 1 : 0, Passage.through(List.of(passage)).size());
    }
  }

  @Test
  void aSampleIsTakenAsItIs() {
    Passage passage = onArc(onCircle(1, 0.92 + 1e-9));
    assertTrue(passage.isExact());
    assertEquals(0.92, passage.interpolate(j -> new double[] {ANGLES[j]})[0]);
  }

  @Test
  void statesAreInterpolatedFromOneLevelWhereACurveChangesIt() {
    List<Place> line =
        IntStream.range(0, 8).mapToObj(j -> place(j / 8.0, 1, j < 4 ? 2 : 3)).toList();
    Passage passage = new Passage(place(3.7 / 8, 1, 2), line, metric);
    double[] state = passage.interpolate(j -> j < 4 ? new double[2] : new double[] {j, j * j, 1});
    assertArrayEquals(new double[] {3.7, 3.7 * 3.7, 1}, state, 1e-12);
  }

  @Test
  void onlyAnotherResolutionExcusesAMove() {
    assertEquals(List.of(), amongPoints(place(1, 1, 1), place(1.001, 1, 1)));
    assertTrue(amongPoints(place(1, 1, 1), place(1.001, 1, 2)).getFirst().hasMoved());
  }

  @Test
  void twoPointsWithinTheErrorOfTheResolutionAreRivals() {
    Place sought = place(1, 0, 1);
    assertEquals(2, amongPoints(sought, place(1.001, 0, 2), place(0.995, 0, 2)).size());
    assertEquals(1, amongPoints(sought, place(1.001, 0, 2), place(0.995, 0, 3)).size());
    assertEquals(1, amongPoints(sought, place(1, 0, 1), place(0.995, 0, 1)).size());
  }
}
