package org.cuspoid.discretisation.internal.energy;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuspoid.linalg.SparsePattern;

/**
 * Sums couplings into a sparse matrix, one row at a time in a dense accumulator. So it needs no
 * table of slots per element, which at high degree would be far larger than the matrix.
 */
final class Assembler {
  private final int free;
  private final double[][] accumulator;
  private final Map<int[], Transpose> transposes = new IdentityHashMap<>();
  private final SparsePattern pattern;
  private final int[][] rowColumns;
  private final int[][] rowSlots;

  /** The entries of a sampling, sorted by column. */
  private record Transpose(int[] starts, int[] entries) {}

  /** Prepares for matrices made of couplings with these fields and samplings. */
  Assembler(NodeMap nodes, int fields, List<Coupling> shape) {
    free = nodes.free();
    accumulator = new double[fields][nodes.total()];
    List<Coupling> distinct = distinct(shape);
    for (Coupling coupling : distinct) {
      transposes.computeIfAbsent(coupling.rows().columns(), this::transpose);
    }
    pattern = SparsePattern.of(fields * free, cliques(distinct));
    rowColumns = new int[fields * free][];
    rowSlots = new int[fields * free][];
    int[] lastRow = new int[fields * free];
    Arrays.fill(lastRow, -1);
    int[] found = new int[fields * free];
    for (int row = 0; row < rowColumns.length; row++) {
      rowColumns[row] = Arrays.copyOf(found, findColumns(row, distinct, lastRow, found));
      rowSlots[row] = new int[rowColumns[row].length];
      for (int i = 0; i < rowSlots[row].length; i++) {
        rowSlots[row][i] = pattern.slot(row, rowColumns[row][i]);
      }
    }
  }

  SparsePattern pattern() {
    return pattern;
  }

  /** Adds the couplings to a matrix, and returns it. */
  double[] add(List<Coupling> couplings, double[] matrix) {
    Transpose[] byColumn = new Transpose[couplings.size()];
    for (int i = 0; i < byColumn.length; i++) {
      byColumn[i] = transposes.get(couplings.get(i).rows().columns());
    }
    for (int row = 0; row < rowColumns.length; row++) {
      for (int i = 0; i < byColumn.length; i++) {
        if (couplings.get(i).rowField() == row / free) {
          accumulate(couplings.get(i), byColumn[i], row % free);
        }
      }
      collect(row, matrix);
    }
    return matrix;
  }

  /** Fixed columns are summed too, to keep the loop plain; they are never read. */
  private void accumulate(Coupling coupling, Transpose transpose, int node) {
    double[] sums = accumulator[coupling.columnField()];
    int width = coupling.columns().width();
    int[] columns = coupling.columns().columns();
    double[] values = coupling.columns().values();
    for (int i = transpose.starts()[node]; i < transpose.starts()[node + 1]; i++) {
      int entry = transpose.entries()[i];
      int point = entry / coupling.rows().width();
      double factor = coupling.rows().values()[entry] * coupling.weights()[point];
      for (int j = point * width; j < (point + 1) * width; j++) {
        sums[columns[j]] += factor * values[j];
      }
    }
  }

  private void collect(int row, double[] matrix) {
    int[] columns = rowColumns[row];
    for (int i = 0; i < columns.length; i++) {
      int field = accumulator.length == 1 ? 0 : columns[i] / free;
      int node = columns[i] - field * free;
      matrix[rowSlots[row][i]] += accumulator[field][node];
      accumulator[field][node] = 0;
    }
  }

  private int findColumns(int row, List<Coupling> couplings, int[] lastRow, int[] found) {
    int count = 0;
    for (Coupling coupling : couplings) {
      if (coupling.rowField() != row / free) {
        continue;
      }
      Transpose transpose = transposes.get(coupling.rows().columns());
      int width = coupling.columns().width();
      for (int i = transpose.starts()[row % free]; i < transpose.starts()[row % free + 1]; i++) {
        int point = transpose.entries()[i] / coupling.rows().width();
        for (int j = point * width; j < (point + 1) * width; j++) {
          int column = unknown(coupling.columnField(), coupling.columns().columns()[j]);
          if (column >= 0 && lastRow[column] != row) {
            lastRow[column] = row;
            found[count++] = column;
          }
        }
      }
    }
    return count;
  }

  private int[][] cliques(List<Coupling> couplings) {
    Set<IntBuffer> cliques = new LinkedHashSet<>();
    for (Coupling coupling : couplings) {
      Sampling rows = coupling.rows();
      Sampling columns = coupling.columns();
      for (int point = 0; point < rows.columns().length / rows.width(); point++) {
        int[] clique = new int[rows.width() + columns.width()];
        for (int j = 0; j < rows.width(); j++) {
          clique[j] = unknown(coupling.rowField(), rows.columns()[point * rows.width() + j]);
        }
        for (int j = 0; j < columns.width(); j++) {
          clique[rows.width() + j] =
              unknown(coupling.columnField(), columns.columns()[point * columns.width() + j]);
        }
        cliques.add(IntBuffer.wrap(sortedSet(clique)));
      }
    }
    return cliques.stream().map(IntBuffer::array).toArray(int[][]::new);
  }

  private static int[] sortedSet(int[] unknowns) {
    Arrays.sort(unknowns);
    int count = 0;
    for (int unknown : unknowns) {
      if (unknown >= 0 && (count == 0 || unknowns[count - 1] != unknown)) {
        unknowns[count++] = unknown;
      }
    }
    return Arrays.copyOf(unknowns, count);
  }

  private int unknown(int field, int column) {
    return column < free ? field * free + column : -1;
  }

  private Transpose transpose(int[] columns) {
    int[] starts = new int[accumulator[0].length + 1];
    for (int column : columns) {
      starts[column + 1]++;
    }
    for (int column = 1; column < starts.length; column++) {
      starts[column] += starts[column - 1];
    }
    int[] next = starts.clone();
    int[] entries = new int[columns.length];
    for (int entry = 0; entry < columns.length; entry++) {
      entries[next[columns[entry]]++] = entry;
    }
    return new Transpose(starts, entries);
  }

  /** Keeps one coupling for each place in the matrix. Samplings may share their columns. */
  private static List<Coupling> distinct(List<Coupling> couplings) {
    Map<List<Object>, Coupling> byPlace = new LinkedHashMap<>();
    for (Coupling c : couplings) {
      byPlace.putIfAbsent(
          List.of(c.rowField(), c.rows().columns(), c.columnField(), c.columns().columns()), c);
    }
    return new ArrayList<>(byPlace.values());
  }
}
