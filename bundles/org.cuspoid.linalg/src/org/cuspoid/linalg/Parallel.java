package org.cuspoid.linalg;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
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

  /**
   * Covers 0 … size − 1 with blocks that start at the multiples of {@code blockSize}. If blocks
   * throw, the exception of the first of them is thrown, once all that began have ended.
   */
  public static void blocks(int size, int blockSize, Block block) {
    if (size <= blockSize) {
      block.run(0, size);
      return;
    }
    Loop loop = new Loop(size, blockSize, block);
    for (int helper = 1; helper < Math.min(CORES, loop.count); helper++) {
      ForkJoinPool.commonPool().execute(loop);
    }
    loop.run();
    loop.finish();
  }

  /** The caller waits only for blocks, never for a helper that a busy machine has not started. */
  private static final class Loop implements Runnable {
    private final int size;
    private final int blockSize;
    private final int count;
    private final Block block;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore ended = new Semaphore(0);
    private final Throwable[] failures;

    Loop(int size, int blockSize, Block block) {
      this.size = size;
      this.blockSize = blockSize;
      this.block = block;
      count = Math.ceilDiv(size, blockSize);
      failures = new Throwable[count];
    }

    @Override
    public void run() {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        int from = i * blockSize;
        try {
          block.run(from, from + Math.min(blockSize, size - from));
        } catch (RuntimeException | Error failure) {
          failures[i] = failure;
        }
        ended.release();
      }
    }

    void finish() {
      ended.acquireUninterruptibly(count);
      for (Throwable failure : failures) {
        if (failure instanceof Error error) {
          throw error;
        }
        if (failure instanceof RuntimeException exception) {
          throw exception;
        }
      }
    }
  }
}
