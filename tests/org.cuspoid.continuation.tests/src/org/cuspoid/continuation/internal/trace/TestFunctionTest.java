package org.cuspoid.continuation.internal.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cuspoid.continuation.internal.trace.TestFunction.Course;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestFunctionTest {
  /** Each row is a polynomial's value and slope at 0 and at 1. */
  @ParameterizedTest
  @CsvSource({
    "1 + t, 1, 1, 2, 1, CLEAR",
    "t - 0.4, -0.4, 1, 0.6, 1, CROSSES",
    "(t - 0.4)(t - 0.6), 0.24, -1, 0.24, 1, DIPS",
    "(t - 0.5)^2, 0.25, -1, 0.25, 1, DIPS",
    "(t - 0.2)(t - 0.5)(t - 0.8), -0.08, 0.66, 0.08, 0.66, UNRESOLVED",
    "1/(t - 0.5), -2, -4, 2, -4, UNRESOLVED"
  })
  void readsTheCourseFromBothEnds(
      String function,
      double first,
      double firstSlope,
      double last,
      double lastSlope,
      Course course) {
    assertEquals(
        course,
        new TestFunction(first, firstSlope).courseTo(new TestFunction(last, lastSlope), 1),
        function);
  }
}
