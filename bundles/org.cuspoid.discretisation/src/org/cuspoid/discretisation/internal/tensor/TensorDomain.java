package org.cuspoid.discretisation.internal.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Boundary.Kind;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.discretisation.internal.problem.Capacity;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Resolutions;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.discretisation.internal.tensor.Axis.Ends;
import org.cuspoid.singularity.Energy;

/** An equation on a box, or along the radius of a ball. */
public final class TensorDomain implements Resolutions {
  /** The largest dimension of a box. */
  public static final int MOST_AXES = 3;

  private static final int BALL_DIMENSION_LIMIT = 100;
  private static final long UNKNOWN_LIMIT = 200_000_000;

  private final Equation equation;
  private final Box box;
  private final int ballDimension;
  private final List<Ends> ends = new ArrayList<>();
  private final Level[] levels;

  private TensorDomain(
      Equation equation, List<String> bounds, int ballDimension, List<Boundary> boundaries) {
    this.equation = equation;
    this.ballDimension = ballDimension;
    box = new Box(equation.symbols(), bounds);
    levels = Level.sequence(box, dimension(), ballDimension);
    Condition[] sides = new Condition[2 * dimension()];
    Arrays.fill(sides, Condition.standard(equation.symbols()));
    for (int rank = 0; rank < boundaries.size(); rank++) {
      assign(boundaries.get(rank), rank, sides);
    }
    if (ballDimension > 0) {
      sides[0] = Condition.zeroFlux(equation.symbols());
    }
    for (int axis = 0; axis < dimension(); axis++) {
      ends.add(paired(sides[2 * axis], sides[2 * axis + 1], axis));
    }
  }

  /** Returns a box, given the two ends of each axis in turn. */
  public static TensorDomain box(Equation equation, List<String> bounds, List<Boundary> given) {
    return new TensorDomain(equation, bounds, 0, given);
  }

  /** Returns the unit ball. */
  public static TensorDomain ball(Equation equation, int dimension, List<Boundary> given) {
    if (dimension < 1 || dimension > BALL_DIMENSION_LIMIT) {
      throw new ProblemException(
          Part.DOMAIN,
          "the ball's dimension is %s; give one from 1 to the limit of %s"
              .formatted(dimension, BALL_DIMENSION_LIMIT));
    }
    return new TensorDomain(equation, List.of("0", "1"), dimension, given);
  }

  @Override
  public List<String> boundaryNames() {
    if (ballDimension > 0) {
      return List.of(Condition.EVERYWHERE, "xmax", "rmax");
    }
    List<String> names = new ArrayList<>(List.of(Condition.EVERYWHERE));
    names.addAll(Symbols.sideNames(dimension()));
    return names;
  }

  @Override
  public int levels() {
    return levels.length;
  }

  @Override
  public long unknownsAt(int level) {
    return level < levels()
        ? (long) unknowns(levels[level].elements(), levels[level].degree())
        : Long.MAX_VALUE;
  }

  @Override
  public Discretisation level(int level) {
    int[] elements = levels[level].elements();
    int degree = levels[level].degree();
    String label = "degree " + degree + " on " + joined(elements);
    requireRoom("the resolution " + label, elements, degree);
    return make(label, elements, degree);
  }

  /** Returns central differences, with one number of interior nodes for all axes or for each. */
  public Discretisation grid(int[] interiorNodes) {
    return make(joined(perAxis(interiorNodes)), cells(interiorNodes), 1);
  }

  /** Checks a grid and counts its unknowns. */
  public long unknownsOnGrid(int[] interiorNodes) {
    return (long) unknowns(cells(interiorNodes), 1);
  }

  private int[] perAxis(int[] interiorNodes) {
    if (interiorNodes.length != 1 && interiorNodes.length != dimension()) {
      throw new ProblemException(
          Part.RESOLUTION,
          "the grid %s does not fit a domain of dimension %s; give one number for each axis"
              .formatted(joined(interiorNodes), dimension()));
    }
    int[] counts = new int[dimension()];
    for (int axis = 0; axis < counts.length; axis++) {
      counts[axis] = interiorNodes[axis % interiorNodes.length];
      if (counts[axis] < 1) {
        throw new ProblemException(
            Part.RESOLUTION,
            "the grid " + joined(interiorNodes) + " is empty; give at least 1 node on each axis");
      }
    }
    return counts;
  }

  private int[] cells(int[] interiorNodes) {
    int[] cells = perAxis(interiorNodes);
    String what = "the grid " + joined(cells);
    for (int axis = 0; axis < cells.length; axis++) {
      cells[axis] += cells[axis] < Integer.MAX_VALUE ? 1 : 0;
    }
    requireRoom(what, cells, 1);
    return cells;
  }

  private void requireRoom(String what, int[] elements, int degree) {
    double unknowns = unknowns(elements, degree);
    Capacity.requireCount(what, unknowns, "unknowns", UNKNOWN_LIMIT);
    if (isSeparable()) {
      Capacity.requireMemory(what, SeparableEnergy.bytes(elements, degree, ballDimension > 0));
    } else {
      Capacity.requireMemory(what, Collocation.bytes(elements, degree, equation));
    }
  }

  private boolean isSeparable() {
    return equation.form() == Equation.Form.SOURCE && box.isFixed();
  }

  private Discretisation make(String label, int[] elements, int degree) {
    List<Axis> axes = new ArrayList<>();
    for (int axis = 0; axis < elements.length; axis++) {
      axes.add(Axis.of(elements[axis], degree, ends.get(axis), ballDimension));
    }
    TensorSpace space = TensorSpace.of(equation.symbols(), box, axes, ballDimension);
    List<String> notices = new ArrayList<>();
    Energy energy =
        isSeparable()
            ? new SeparableEnergy(equation.expression(), space, notices::add)
            : new Collocation(space).energy(equation);
    int[] uniformPeriods =
        IntStream.range(0, dimension())
            .filter(axis -> ends.get(axis).periodic() && !variesAlong(axis))
            .toArray();
    return new TensorDiscretisation(label, space, energy, uniformPeriods, notices);
  }

  /** Tells whether the equation or a boundary condition uses a coordinate. */
  public boolean variesInSpace() {
    return IntStream.range(0, dimension()).anyMatch(this::variesAlong);
  }

  private boolean variesAlong(int axis) {
    int coordinate = equation.symbols().coordinate(axis);
    return equation.expression().dependsOn(coordinate)
        || ends.stream()
            .flatMap(pair -> Stream.of(pair.low(), pair.high()))
            .flatMap(side -> Stream.concat(Stream.of(side.coefficient()), side.values().stream()))
            .anyMatch(formula -> formula.dependsOn(coordinate));
  }

  private double unknowns(int[] elements, int degree) {
    double unknowns = equation.symbols().fields().size();
    for (int axis = 0; axis < elements.length; axis++) {
      unknowns *= ends.get(axis).free((long) elements[axis] * degree + 1);
    }
    return unknowns;
  }

  private void assign(Boundary boundary, int rank, Condition[] sides) {
    Condition condition = Condition.read(boundary, rank, boundaryNames(), equation.symbols());
    if (ballDimension > 0 && condition.kind() == Kind.PERIODIC) {
      throw Condition.fault(rank, "a ball cannot be periodic; use dirichlet, neumann or robin");
    }
    int side = boundaryNames().indexOf(boundary.where()) - 1;
    if (side < 0 || ballDimension > 0) {
      Arrays.fill(sides, condition);
    } else if (condition.kind() == Kind.PERIODIC) {
      Arrays.fill(sides, side / 2 * 2, side / 2 * 2 + 2, condition);
    } else {
      sides[side] = condition;
    }
  }

  private static Ends paired(Condition low, Condition high, int axis) {
    if ((low.kind() == Kind.PERIODIC) != (high.kind() == Kind.PERIODIC)) {
      String name = Symbols.coordinateName(axis);
      throw Condition.fault(
          Math.max(low.rank(), high.rank()),
          "only one of " + name + "min and " + name + "max is periodic; make it both or neither");
    }
    return new Ends(low, high);
  }

  private int dimension() {
    return equation.symbols().dimension();
  }

  private static String joined(int[] counts) {
    StringJoiner text = new StringJoiner("x");
    for (int count : counts) {
      text.add(Integer.toString(count));
    }
    return text.toString();
  }
}
