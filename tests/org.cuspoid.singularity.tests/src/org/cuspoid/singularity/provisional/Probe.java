package org.cuspoid.singularity.provisional;

import java.util.List;
import java.util.Optional;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.singularity.Energy;

/** An energy from formulas, at a position that is exact but for rounding. */
record Probe(Energy energy, Position position) {
  /** A potential at the origin. */
  static Probe potential(String formula, String unknowns) {
    List<String> names = List.of(unknowns.split(" "));
    return at(Problem.builder().potential(formula, names), new double[names.size()]);
  }

  static Probe at(Problem.Builder potential, double... state) {
    return new Probe(potential.build().level(0).energy(), new Position(state, new double[0]));
  }

  /** A source at u = 0, on 15 nodes along each axis of the unit box. */
  static Probe source(String formula, int axes, double l1) {
    Problem.Builder builder = Problem.builder().source(formula).parameters(List.of("l1"));
    for (int axis = 0; axis < axes; axis++) {
      builder.axis("0", "1");
    }
    Energy energy = builder.build().grid(15).energy();
    return new Probe(energy, new Position(new double[energy.size()], new double[] {l1}));
  }

  Verdict classify() {
    Evidence evidence = Evidence.at(energy, position, Uncertainty.ofRounding(energy, position));
    return Classifier.classify(evidence, Optional.empty(), Classifier.DEFAULT_MAX_ORDER);
  }
}
