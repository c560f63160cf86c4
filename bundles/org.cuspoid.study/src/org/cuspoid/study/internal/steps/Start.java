package org.cuspoid.study.internal.steps;

import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.study.result.PointResult;

/**
 * Where a step begins: the problem's guess, or something that an earlier step found.
 *
 * @param state absent for the guess
 * @param target the equations that it solved, unless the step has changed its parameters since
 * @param point the located point that it is, if it is one
 */
record Start(
    double[] parameters,
    Optional<Snapshot> state,
    Optional<String> grid,
    Optional<Target> target,
    Optional<PointResult> point) {}
