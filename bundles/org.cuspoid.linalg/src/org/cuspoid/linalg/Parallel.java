package org.cuspoid.linalg;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;

/** Loops on all cores. Blocks depend on the sizes alone, so results do not depend on the cores. */
public final class Parallel {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private Parallel() {}

  /** Work on the indices from {@code from} up to, but not including, {@code to}. */
  @FunctionalInterface
  public interface Block {
    /** Does the work. It may run on any thread, beside other blocks. */
    void run(int from, int to);
  }

  /** Covers 0 … size − 1 with blocks that start at the multiples of {@code blockSize}. */
  public static void blocks(int size, int blockSize, Block block) {
    if (size <= blockSize) {
      block.run(0, size);
      return;
    }
    Worker worker = new Worker(size, blockSize, block, new AtomicInteger());
    ForkJoinTask<?>[] helpers = new ForkJoinTask<?>[Math.min(CORES, worker.count()) - 1];
    for (int i = 0; i < helpers.length; i++) {
      helpers[i] = ForkJoinPool.commonPool().submit(worker);
    }
    try {
      worker.run();
    } finally {
      for (int i = helpers.length - 1; i >= 0; i--) {
        helpers[i].quietlyJoin();
      }
    }
    for (ForkJoinTask<?> helper : helpers) {
      helper.join();
    }
  }

  private record Worker(int size, int blockSize, Block block, AtomicInteger next)
      implements Runnable {
    int count() {
      return Math.ceilDiv(size, blockSize);
    }

    @Override
    public void run() {
      for (int i = next.getAndIncrement(); i < count(); i = next.getAndIncrement()) {
        int from = i * blockSize;
        block.run(from, from + Math.min(blockSize, size - from));
      }
    }
  }
}
