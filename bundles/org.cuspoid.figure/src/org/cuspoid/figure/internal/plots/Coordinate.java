package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.study.result.Measures;

/** What an axis of a diagram shows: a parameter or a measure of the solution. */
public sealed interface Coordinate {
  /** Returns the label of the axis. */
  String label();

  /** Returns the coordinate of a solution. */
  double of(double[] parameters, Measures measures);

  /** Returns every choice: the parameters with these names, then the measures. */
  static List<Coordinate> all(List<String> parameters) {
    List<Coordinate> all = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      all.add(new Parameter(i, parameters.get(i)));
    }
    all.addAll(List.of(Measure.values()));
    return all;
  }

  /** The parameter with an index in the study's order. */
  record Parameter(int index, String label) implements Coordinate {
    @Override
    public double of(double[] parameters, Measures measures) {
      return parameters[index];
    }
  }

  /** A number that stands for the state. */
  enum Measure implements Coordinate {
    MAX("max |u|"),
    NORM("L² norm of u"),
    MEAN("mean of u");

    private final String label;

    Measure(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }

    @Override
    public double of(double[] parameters, Measures measures) {
      return switch (this) {
        case MAX -> measures.max();
        case NORM -> measures.norm();
        case MEAN -> measures.mean();
      };
    }
  }
}
