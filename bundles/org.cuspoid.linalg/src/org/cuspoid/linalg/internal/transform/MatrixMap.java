package org.cuspoid.linalg.internal.transform;

import java.util.Arrays;
import org.cuspoid.linalg.internal.dense.Rows;

/** Multiplies each line by a dense matrix. */
public final class MatrixMap extends LineMap {
  private static final int BATCH = 256;

  /** This many rows of a batch stay in the first cache while all outputs take from them. */
  private static final int PANEL = 16;

  private final double[][][] panels;
  private final Pool inputRows = new Pool(PANEL, BATCH);
  private final Pool outputRows;

  /** Takes the matrix as [output][input]. */
  public MatrixMap(double[][] matrix) {
    super(matrix[0].length, matrix.length, BATCH);
    int inputs = matrix[0].length;
    panels = new double[Math.ceilDiv(inputs, PANEL)][matrix.length][];
    for (int p = 0; p < panels.length; p++) {
      for (int k = 0; k < matrix.length; k++) {
        panels[p][k] = Arrays.copyOfRange(matrix[k], p * PANEL, Math.min(inputs, (p + 1) * PANEL));
      }
    }
    outputRows = new Pool(matrix.length, BATCH);
  }

  @Override
  void applyBatch(double[] in, int from, int to, double[] out) {
    double[][] rows = inputRows.take();
    double[][] sums = outputRows.take();
    for (double[] sum : sums) {
      Arrays.fill(sum, 0, to - from, 0);
    }
    for (int p = 0; p < panels.length; p++) {
      for (int j = 0; j < panels[p][0].length; j++) {
        gather(in, p * PANEL + j, from, to, rows[j]);
      }
      Rows.addProduct(panels[p], rows, sums, to - from);
    }
    scatter(sums, from, to, out);
    inputRows.giveBack(rows);
    outputRows.giveBack(sums);
  }
}
