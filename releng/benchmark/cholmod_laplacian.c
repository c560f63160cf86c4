/* The peer of the solvers: cholmod_laplacian NODES AXES prints the seconds that CHOLMOD takes to
   order, factor and solve the difference Laplacian with that many nodes on each axis. */
#include <stdio.h>
#include <stdlib.h>
#include <suitesparse/cholmod.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static void add(cholmod_triplet *lower, long row, long column, double value) {
  ((long *)lower->i)[lower->nnz] = row;
  ((long *)lower->j)[lower->nnz] = column;
  ((double *)lower->x)[lower->nnz++] = value;
}

static cholmod_sparse *laplacian(long nodes, int axes, cholmod_common *common) {
  long size = 1;
  for (int axis = 0; axis < axes; axis++) size *= nodes;
  cholmod_triplet *lower =
      cholmod_l_allocate_triplet(size, size, (axes + 1) * size, -1, CHOLMOD_REAL, common);
  for (long row = 0; row < size; row++) {
    add(lower, row, row, 2 * axes);
    for (long stride = 1; stride < size; stride *= nodes)
      if (row / stride % nodes > 0) add(lower, row, row - stride, -1);
  }
  return cholmod_l_triplet_to_sparse(lower, 0, common);
}

int main(int count, char **arguments) {
  if (count != 3) return 2;
  cholmod_common common;
  cholmod_l_start(&common);
  cholmod_sparse *matrix = laplacian(atol(arguments[1]), atoi(arguments[2]), &common);
  cholmod_dense *right = cholmod_l_ones(matrix->nrow, 1, CHOLMOD_REAL, &common);
  double start = now();
  cholmod_factor *factor = cholmod_l_analyze(matrix, &common);
  cholmod_l_factorize(matrix, factor, &common);
  cholmod_dense *solution = cholmod_l_solve(CHOLMOD_A, factor, right, &common);
  printf("%.4f\n", now() - start);
  return solution == NULL || common.status != CHOLMOD_OK;
}
