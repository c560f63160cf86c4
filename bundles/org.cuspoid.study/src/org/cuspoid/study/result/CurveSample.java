package org.cuspoid.study.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cuspoid.discretisation.Snapshot;

/**
 * One point of a curve. Located points are samples too, so a curve passes through them exactly.
 *
 * @param unstableModes leaves out the kernel
 * @param test on a curve of A_n points r⁽ⁿ⁺¹⁾(0), whose root is an A_(n+1) point and whose sign is
 *     the signature for odd n; absent on a curve of solutions and at a pole
 * @param eigenvalue the eigenvalue nearest zero outside the curve's own kernel, if there is one
 * @param point the id of the located point that this sample is
 * @param state absent on very fine grids, where it would fill the disk
 */
public record CurveSample(
    double[] parameters,
    Measures measures,
    int unstableModes,
    OptionalDouble test,
    OptionalDouble eigenvalue,
    Optional<String> point,
    Optional<Snapshot> state) {}
