package org.cuspoid.multilevel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.junit.jupiter.api.Test;

/** The one loop that rises through the resolutions. */
class LevelsTest {
  private final List<String> visits = new ArrayList<>();

  /** Levels 0 to 9 exist. Those before {@code failUntil} fail, and the others may be too coarse. */
  private int ascend(int first, int failUntil, int enough) throws NoConvergence {
    return Levels.ascend(
        first,
        level -> level <= 9,
        (level, last) -> {
          visits.add(level + (last ? " last" : ""));
          if (level < failUntil) {
            throw new NoConvergence(Cause.UNSETTLED, level);
          }
          return last || level >= enough ? Optional.of(level) : Optional.empty();
        });
  }

  @Test
  void stopsAtTheFirstLevelThatIsEnough() throws NoConvergence {
    assertEquals(4, ascend(2, 0, 4));
    assertEquals(List.of("2", "3", "4"), visits);
  }

  @Test
  void tellsTheLastLevelThatItIs() throws NoConvergence {
    assertEquals(9, ascend(8, 0, 100));
    assertEquals(List.of("8", "9 last"), visits);
  }

  @Test
  void takesAnEarlyFailureForWantOfResolution() throws NoConvergence {
    assertEquals(5, ascend(0, Tolerances.MOST_FAILED_LEVELS - 1, 5));
  }

  @Test
  void givesUpAfterAFewFailuresWithTheLatestCause() {
    NoConvergence failure = assertThrows(NoConvergence.class, () -> ascend(0, 100, 0));
    assertEquals(Cause.UNSETTLED.with(Tolerances.MOST_FAILED_LEVELS - 1), failure.reason());
  }

  @Test
  void passesOnAFailureAtTheLastLevel() {
    assertEquals(
        Cause.UNSETTLED.with(9),
        assertThrows(NoConvergence.class, () -> ascend(9, 100, 0)).reason());
  }
}
