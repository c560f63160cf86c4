package org.cuspoid.linalg.internal.transform;

import org.cuspoid.linalg.Parallel;
import org.cuspoid.linalg.internal.Tolerances;

/**
 * A linear map applied to every line along the slowest axis of an array. That axis becomes the
 * fastest of the result, so one map per axis, slowest first, restores the order of the axes.
 */
public abstract class LineMap {
  private final int inputs;
  private final int outputs;
  private final int batch;

  LineMap(int inputs, int outputs, int batch) {
    this.inputs = inputs;
    this.outputs = outputs;
    this.batch = batch;
  }

  /** Returns the length of the result for an array of this length. */
  public int resultLength(int length) {
    return length / inputs * outputs;
  }

  /** Maps all lines of one array into another. */
  public void apply(double[] in, double[] out) {
    int lines = in.length / inputs;
    if (in.length < Tolerances.LEAST_PARALLEL_TRANSFORM) {
      for (int from = 0; from < lines; from += batch) {
        applyBatch(in, from, Math.min(lines, from + batch), out);
      }
    } else {
      Parallel.blocks(lines, batch, (from, to) -> applyBatch(in, from, to, out));
    }
  }

  abstract void applyBatch(double[] in, int from, int to, double[] out);

  /** Copies one entry of each of some lines to a row. */
  final void gather(double[] in, int entry, int from, int to, double[] row) {
    System.arraycopy(in, entry * (in.length / inputs) + from, row, 0, to - from);
  }

  /** Writes rows, one per output, to consecutive lines of the result. */
  final void scatter(double[][] rows, int from, int to, double[] out) {
    int k = 0;
    for (; k + 4 <= outputs; k += 4) {
      scatterFour(rows, k, from, to, out);
    }
    for (; k < outputs; k++) {
      for (int line = from; line < to; line++) {
        out[line * outputs + k] = rows[k][line - from];
      }
    }
  }

  private void scatterFour(double[][] rows, int k, int from, int to, double[] out) {
    double[] first = rows[k];
    double[] second = rows[k + 1];
    double[] third = rows[k + 2];
    double[] fourth = rows[k + 3];
    for (int i = 0, at = from * outputs + k; i < to - from; i++, at += outputs) {
      out[at] = first[i];
      out[at + 1] = second[i];
      out[at + 2] = third[i];
      out[at + 3] = fourth[i];
    }
  }
}
