package org.cuspoid.discretisation.internal.tensor;

import java.util.Arrays;
import org.cuspoid.discretisation.Boundary.Kind;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * Equal Gauss-Lobatto elements on the reference interval 0 … 1. Degree 1 is central differences. On
 * a ball the weights hold the area of the sphere of each radius.
 *
 * @param nodes all of them, both ends included
 * @param endArea the weight of an end in an integral over the boundary
 */
record Axis(Element[] elements, Ends ends, double[] nodes, double endArea) {
  /** One element; derivatives [node][polynomial] and weights refer to the whole interval. */
  record Element(double[] nodes, double[] weights, Lagrange basis, double[][] derivatives) {
    private static Element of(Rule rule, int elements, double area) {
      Lagrange basis = new Lagrange(rule.nodes());
      double[] weights = Vectors.times(area / elements, rule.weights());
      double[][] derivatives = basis.derivatives();
      for (double[] row : derivatives) {
        Vectors.scale(elements, row);
      }
      return new Element(rule.nodes(), weights, basis, derivatives);
    }
  }

  /** The conditions at the two ends. */
  record Ends(Condition low, Condition high) {
    Condition at(int side) {
      return side == 0 ? low : high;
    }

    boolean periodic() {
      return low.kind() == Kind.PERIODIC;
    }

    /** Returns how many of so many nodes are unknowns. */
    long free(long nodes) {
      return nodes - (low.fixes() ? 1 : 0) - (high.fixes() || periodic() ? 1 : 0);
    }
  }

  /** Creates an axis of a box, for the ball dimension 0, or the radius of a ball. */
  static Axis of(int count, int degree, Ends ends, int ballDimension) {
    double endArea = ballDimension == 0 ? 1 : sphereArea(ballDimension);
    Element[] elements = new Element[count];
    if (ballDimension <= 1) {
      Arrays.fill(elements, Element.of(Rule.lobatto(degree), count, endArea));
    } else {
      Rule exact = Rule.legendre(degree + 2 + ballDimension / 2);
      for (int e = 0; e < count; e++) {
        // The radius is taken relative to the element's outer one, against underflow.
        Rule measure = exact.weighted(e / (e + 1.0), 1 / (e + 1.0), ballDimension - 1);
        double area = endArea * Math.pow((e + 1.0) / count, ballDimension - 1);
        Rule rule = measure.toLobatto(degree);
        if (degree == 1) {
          balance(rule.weights(), ballDimension);
        }
        elements[e] = Element.of(rule, count, area);
      }
    }
    if (elements[0].weights()[0] < Tolerances.LEAST_CENTRE_WEIGHT) {
      throw new ProblemException(
          Part.RESOLUTION,
          "in this dimension the ball's centre is past the limit of floating point; use fewer nodes");
    }
    double[] nodes = new double[count * degree + 1];
    for (int node = 1; node < nodes.length; node++) {
      int e = (node - 1) / degree;
      nodes[node] = (e + elements[e].nodes()[node - e * degree]) / count;
    }
    return new Axis(elements, ends, nodes, endArea);
  }

  /** Shifts a cell's mass so that Δr² is exact, which the centre needs for second order. */
  private static void balance(double[] weights, int dimension) {
    double shift = (weights[1] - weights[0]) / (2 * dimension);
    weights[0] -= shift;
    weights[1] += shift;
  }

  private static double sphereArea(int dimension) {
    double area = dimension % 2 == 1 ? 2 : 2 * Math.PI;
    for (int d = 2 - dimension % 2; d < dimension; d += 2) {
      area *= 2 * Math.PI / d;
    }
    return area;
  }

  int degree() {
    return elements[0].nodes().length - 1;
  }

  int elementCount() {
    return elements.length;
  }

  Element element(int index) {
    return elements[index];
  }

  /** Returns the node at the low end, side 0, or the high end. */
  int endNode(int side) {
    return side * (nodes.length - 1);
  }

  int firstFree() {
    return ends.low().fixes() ? 1 : 0;
  }

  int freeCount() {
    return (int) ends.free(nodes.length);
  }

  /** Returns the node whose value a node has: itself, except at the end of a periodic axis. */
  int representative(int node) {
    return ends.periodic() && node == nodes.length - 1 ? 0 : node;
  }

  /** Returns the index of a node among the free ones, or −1 if it is fixed. */
  int free(int node) {
    int index = representative(node) - firstFree();
    return index < freeCount() ? index : -1;
  }

  double[] freeNodes() {
    return Arrays.copyOfRange(nodes, firstFree(), firstFree() + freeCount());
  }

  /** Returns the quadrature weights of all nodes. */
  double[] weights() {
    double[] weights = new double[nodes.length];
    for (int e = 0; e < elements.length; e++) {
      for (int i = 0; i <= degree(); i++) {
        weights[e * degree() + i] += elements[e].weights()[i];
      }
    }
    return weights;
  }

  /** Returns the diagonal mass at the free nodes. */
  double[] freeWeights() {
    double[] weights = weights();
    if (ends.periodic()) {
      weights[0] += weights[endNode(1)];
    }
    return Arrays.copyOfRange(weights, firstFree(), firstFree() + freeCount());
  }

  /** Returns ∫ φᵢ' φⱼ' over an element, with rows that sum to zero. */
  double[][] stiffness(int index) {
    Element element = elements[index];
    double[][] matrix = new double[degree() + 1][degree() + 1];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        for (int q = 0; q < matrix.length; q++) {
          double[] slopes = element.derivatives()[q];
          matrix[i][j] += element.weights()[q] * slopes[i] * slopes[j];
        }
        matrix[j][i] = matrix[i][j];
        matrix[i][i] -= matrix[i][j];
        matrix[j][j] -= matrix[i][j];
      }
    }
    return matrix;
  }
}
