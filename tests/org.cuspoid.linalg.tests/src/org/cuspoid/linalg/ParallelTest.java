package org.cuspoid.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void cutsBlocksByTheSizesAlone() {
    Map<Integer, Integer> blocks = new ConcurrentHashMap<>();
    Parallel.blocks(10, 4, (from, to) -> blocks.merge(from, to, Integer::sum));
    assertEquals(Map.of(0, 4, 4, 8, 8, 10), blocks);
  }

  @Test
  void passesOnTheFailureOfTheFirstBlockThatFails() {
    for (int trial = 0; trial < 200; trial++) {
      Parallel.Block failing =
          (from, to) -> {
            if (from >= 30) {
              throw new IllegalStateException("block " + from);
            }
          };
      Exception thrown =
          assertThrows(IllegalStateException.class, () -> Parallel.blocks(100, 1, failing));
      assertEquals("block 30", thrown.getMessage());
    }
  }
}
