package org.cuspoid.discretisation.internal.energy;

/** The part rowsᵀ diag(weights) columns of a matrix, in the block of two fields. */
record Coupling(int rowField, Sampling rows, int columnField, Sampling columns, double[] weights) {}
