package org.cuspoid.multilevel.provisional;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;

/**
 * Where an analysis begins: at the guess, or at something that was found before.
 *
 * @param state absent for the guess
 * @param level the label of the state's resolution
 * @param extended the equations that it solves, if that is known
 * @param neighbours the solutions before and after it on its curve, if those are known
 */
public record Start(
    double[] parameters,
    Optional<Snapshot> state,
    String level,
    Optional<ExtendedSystem> extended,
    Singularity type,
    List<Start> neighbours) {
  /** Returns the guess at some values of the parameters. */
  public static Start guess(double[] parameters) {
    return at(parameters.clone(), null, "");
  }

  /** Returns a state that need not solve anything. */
  public static Start at(double[] parameters, Snapshot state, String level) {
    return new Start(
        parameters,
        Optional.ofNullable(state),
        level,
        Optional.empty(),
        Singularity.NOT_CRITICAL,
        List.of());
  }

  /** Returns this start as a point of a type that was solved for in some parameters. */
  public Start solving(Singularity found, int kernelDimension, boolean branchPoint, int... free) {
    DefiningSystem system = DefiningSystem.of(found, kernelDimension);
    var own =
        new ExtendedSystem(
            branchPoint && free.length > 0 ? system.branching(free[0]) : system, free);
    return found.equals(Singularity.NOT_CRITICAL)
        ? this
        : new Start(parameters, state, level, Optional.of(own), found, neighbours);
  }

  /** Returns this start with the direction of its curve. */
  public Start between(Start before, Start after) {
    return new Start(parameters, state, level, extended, type, List.of(before, after));
  }

  /** Returns its state at a resolution, given that it has one. */
  public Position on(Discretisation other) {
    return new Position(other.state(state.orElseThrow()), parameters);
  }
}
