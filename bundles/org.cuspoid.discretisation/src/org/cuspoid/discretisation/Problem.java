package org.cuspoid.discretisation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.discretisation.internal.finite.FiniteDomain;
import org.cuspoid.discretisation.internal.mesh.MeshDomain;
import org.cuspoid.discretisation.internal.mesh.MeshFile;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Resolutions;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.discretisation.internal.tensor.TensorDomain;
import org.cuspoid.formula.FormulaException;

/**
 * An equation on a domain, with its boundary conditions, at no resolution in particular. It is
 * immutable and may be shared by threads; each discretisation that it makes is new, and serves one.
 * Every method reports bad input by a {@link ProblemException}.
 */
public final class Problem {
  private final Domain domain;
  private final Symbols symbols;
  private final Resolutions resolutions;
  private final boolean semilinear;

  /** The kinds of domain. */
  public enum Domain {
    /** The unknowns of a potential. */
    FINITE,
    BOX,
    BALL,
    MESH
  }

  private Problem(Domain domain, Symbols symbols, Resolutions resolutions, boolean semilinear) {
    this.semilinear = semilinear;
    this.domain = domain;
    this.symbols = symbols;
    this.resolutions = resolutions;
  }

  /** Starts a problem. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the kind of domain. */
  public Domain domain() {
    return domain;
  }

  /** Tells whether the equation was given as Δu + f = 0. */
  public boolean isSemilinear() {
    return semilinear;
  }

  /** Returns the number of coordinates: 1 on a ball, 0 for a potential. */
  public int dimension() {
    return symbols.dimension();
  }

  /** Returns the names of the parameters, in the order of all arrays of their values. */
  public List<String> parameters() {
    return symbols.parameters();
  }

  /** Returns the names of the fields, or of a potential's unknowns. */
  public List<String> fields() {
    return symbols.fields();
  }

  /** Returns the names that a {@link Boundary} can have as its place. */
  public List<String> boundaryNames() {
    return resolutions.boundaryNames();
  }

  /** Tells whether {@link #grid} can be used, and the levels are elements of high order. */
  public boolean offersGrids() {
    return domain == Domain.BOX || domain == Domain.BALL;
  }

  /** Returns the number of levels within the size limit; memory may end before them. */
  public int levels() {
    return resolutions.levels();
  }

  /** Returns the number of unknowns of a level, without making it. */
  public long unknownsAt(int level) {
    return resolutions.unknownsAt(level);
  }

  /**
   * Returns a level, from 0: on a box or ball ever finer Gauss-Lobatto elements, on a mesh that
   * many uniform subdivisions, and for a potential the only discretisation.
   */
  public Discretisation level(int level) {
    if (level < 0 || level >= levels()) {
      throw new ProblemException(
          Part.RESOLUTION,
          "refinement level " + level + " is outside the limit; use 0 to " + (levels() - 1));
    }
    try {
      return resolutions.level(level);
    } catch (FormulaException e) {
      throw tooLarge(e);
    }
  }

  /** Tells whether a formula on a box or ball uses a coordinate. */
  public boolean variesInSpace() {
    return resolutions instanceof TensorDomain tensor && tensor.variesInSpace();
  }

  /** Returns central differences with these numbers of interior nodes: one for all, or per axis. */
  public Discretisation grid(int... interiorNodes) {
    try {
      return tensor().grid(interiorNodes);
    } catch (FormulaException e) {
      throw tooLarge(e);
    }
  }

  /** Returns the number of unknowns of a {@link #grid}, after all its checks, without making it. */
  public long unknownsOnGrid(int... interiorNodes) {
    try {
      return tensor().unknownsOnGrid(interiorNodes);
    } catch (FormulaException e) {
      throw tooLarge(e);
    }
  }

  /** Checks the formulas of a starting state, by field, without a discretisation. */
  public void checkGuess(Map<String, String> formulas) {
    symbols.guess(formulas);
  }

  private TensorDomain tensor() {
    if (resolutions instanceof TensorDomain tensor) {
      return tensor;
    }
    throw new ProblemException(
        Part.RESOLUTION,
        "a grid needs a box or a ball; remove it"
            + (domain == Domain.MESH ? ", and refine the mesh by subdivision" : ""));
  }

  private static ProblemException tooLarge(FormulaException cause) {
    return new ProblemException(Part.EQUATION, cause.reason());
  }

  /** Collects the parts of a problem, with formulas as text. Nothing is checked before the end. */
  public static final class Builder {
    private final List<String> parameters = new ArrayList<>();
    private final List<Map.Entry<String, String>> definitions = new ArrayList<>();
    private final List<String> bounds = new ArrayList<>();
    private final List<Boundary> boundaries = new ArrayList<>();
    private Equation.Form form;
    private String formula;
    private List<String> fields = List.of();
    private Domain domain = Domain.FINITE;
    private int ballDimension;
    private Path meshFile;
    private int meshDegree;

    private Builder() {}

    /** Sets the equation Δu + f = 0. */
    public Builder source(String f) {
      return equation(Equation.Form.SOURCE, f, List.of("u"));
    }

    /** Sets the energy ∫ L, in the named fields and their gradients; with no names, in u. */
    public Builder lagrangian(String density, List<String> names) {
      return equation(Equation.Form.LAGRANGIAN, density, names.isEmpty() ? List.of("u") : names);
    }

    /** Sets an energy of finitely many unknowns. */
    public Builder potential(String energy, List<String> unknowns) {
      return equation(Equation.Form.POTENTIAL, energy, unknowns);
    }

    /** Adds parameters. */
    public Builder parameters(List<String> names) {
      parameters.addAll(names);
      return this;
    }

    /** Adds a named sub-expression. */
    public Builder define(String name, String definition) {
      definitions.add(Map.entry(name, Objects.requireNonNullElse(definition, "")));
      return this;
    }

    /** Makes the domain a box, and adds an axis whose ends may depend on the parameters. */
    public Builder axis(String from, String to) {
      domain = Domain.BOX;
      bounds.add(Objects.requireNonNullElse(from, ""));
      bounds.add(Objects.requireNonNullElse(to, ""));
      return this;
    }

    /** Makes the domain the unit ball, for radial solutions. */
    public Builder ball(int dimension) {
      domain = Domain.BALL;
      ballDimension = dimension;
      return this;
    }

    /** Makes the domain a Gmsh mesh, with elements of degree 1 or 2; 0 takes the mesh's own. */
    public Builder mesh(Path file, int degree) {
      domain = Domain.MESH;
      meshFile = file;
      meshDegree = degree;
      return this;
    }

    /** Adds a boundary condition, which overrides earlier ones. Where none is given, u = 0. */
    public Builder boundary(Boundary boundary) {
      boundaries.add(boundary);
      return this;
    }

    /** Returns the names that the equation may use so far, for completion. It never fails. */
    public List<String> names() {
      int dimension = domain == Domain.MESH ? TensorDomain.MOST_AXES : dimension();
      return Symbols.visible(declarations(Math.min(dimension, TensorDomain.MOST_AXES)));
    }

    /** Reads the formulas and the mesh, and checks everything that needs no parameter values. */
    public Problem build() {
      requireMatchingDomain();
      MeshFile mesh = domain == Domain.MESH ? MeshFile.read(meshFile) : null;
      Symbols symbols = new Symbols(declarations(mesh == null ? dimension() : mesh.dimension()));
      Equation equation;
      try {
        equation = Equation.read(form, formula, symbols).simplest();
      } catch (FormulaException e) {
        throw tooLarge(e);
      }
      Resolutions resolutions =
          switch (domain) {
            case FINITE -> new FiniteDomain(equation);
            case BOX -> TensorDomain.box(equation, bounds, boundaries);
            case BALL -> TensorDomain.ball(equation, ballDimension, boundaries);
            case MESH -> new MeshDomain(equation, mesh, meshDegree, boundaries);
          };
      return new Problem(domain, symbols, resolutions, form == Equation.Form.SOURCE);
    }

    private void requireMatchingDomain() {
      if (form == null) {
        throw new ProblemException(
            Part.EQUATION, "there is no equation; give a source, a Lagrangian or a potential");
      }
      boolean potential = form == Equation.Form.POTENTIAL;
      if (potential != (domain == Domain.FINITE)) {
        throw new ProblemException(
            Part.DOMAIN,
            potential
                ? "a potential has no domain; remove it"
                : "the equation has no domain; give a box, a ball or a mesh");
      }
      if (potential && !boundaries.isEmpty()) {
        throw new ProblemException(
            Part.BOUNDARY, 0, "a potential has no boundary; remove the condition", null);
      }
      if (dimension() > TensorDomain.MOST_AXES) {
        throw new ProblemException(
            Part.DOMAIN, "the box has " + dimension() + " axes, and the limit is 3; remove some");
      }
    }

    private int dimension() {
      return switch (domain) {
        case BOX -> bounds.size() / 2;
        case BALL -> 1;
        case FINITE, MESH -> 0;
      };
    }

    private Symbols.Declarations declarations(int dimension) {
      return new Symbols.Declarations(
          List.copyOf(parameters),
          fields,
          List.copyOf(definitions),
          dimension,
          form == Equation.Form.LAGRANGIAN,
          domain == Domain.BALL);
    }

    private Builder equation(Equation.Form kind, String text, List<String> names) {
      form = kind;
      formula = Objects.requireNonNullElse(text, "");
      fields = List.copyOf(names);
      return this;
    }
  }
}
