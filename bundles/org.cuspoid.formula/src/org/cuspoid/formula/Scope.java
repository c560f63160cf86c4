package org.cuspoid.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cuspoid.formula.internal.graph.Graph;
import org.cuspoid.formula.internal.graph.Node;
import org.cuspoid.formula.internal.syntax.Builtin;
import org.cuspoid.formula.internal.syntax.Names;
import org.cuspoid.formula.internal.syntax.Parser;
import org.cuspoid.formula.internal.syntax.Vocabulary;
import org.cuspoid.formula.provisional.Spellings;

/** The variables and named sub-expressions that formulas may use. Safe for many threads. */
public final class Scope {
  private final Graph graph = new Graph();
  private final List<String> variables;
  private final Map<String, String> definitions;
  private final List<String> names;
  private final Spellings spellings;
  private final Map<String, Node> resolved = new HashMap<>();
  private final Set<String> resolving = new HashSet<>();

  /**
   * Creates a scope. A definition may use the variables and other definitions, in any order; it is
   * read when first used.
   */
  public Scope(List<String> variables, Map<String, String> definitions) {
    this.variables = List.copyOf(variables);
    this.definitions = new LinkedHashMap<>(definitions);
    names = new ArrayList<>(variables);
    names.addAll(definitions.keySet());
    spellings = new Spellings(names);
    for (int index = 0; index < variables.size(); index++) {
      resolved.put(variables.get(index), graph.variable(index));
    }
  }

  /** Returns the names of the known functions, without their other spellings. */
  public static List<String> functions() {
    return Builtin.names();
  }

  /** Returns the names of the known constants. */
  public static List<String> constants() {
    return List.of("pi", "e");
  }

  /** Returns why a variable or definition cannot have this name, if it cannot. */
  public static Optional<String> nameFault(String name) {
    return Names.fault(name);
  }

  /** Returns the names of the variables, in the order of their indices. */
  public List<String> variables() {
    return variables;
  }

  /** Returns a variable. An index past the named ones gives one that formulas cannot spell. */
  public Expression variable(int index) {
    return new Expression(graph, graph.variable(index));
  }

  /** Returns a number. */
  public Expression constant(double value) {
    return new Expression(graph, graph.constant(value));
  }

  /**
   * Reads a formula.
   *
   * @throws FormulaException if it, or a definition that it uses, cannot be read
   */
  public Expression parse(String formula) {
    return parse(formula, variables);
  }

  /** Reads a formula that may depend only on the given variables, also through definitions. */
  public synchronized Expression parse(String formula, Collection<String> allowed) {
    return new Expression(graph, Parser.parse(formula, graph, new Lookup(allowed), 0));
  }

  private Node resolveDefinition(String name, int depth) {
    resolving.add(name);
    try {
      Node node = Parser.parse(definitions.get(name), graph, new Lookup(variables), depth);
      resolved.put(name, node);
      return node;
    } catch (FormulaException e) {
      throw e.inDefinition(name);
    } finally {
      resolving.remove(name);
    }
  }

  private final class Lookup implements Vocabulary {
    private final Set<String> allowed;

    Lookup(Collection<String> allowed) {
      this.allowed = new HashSet<>(allowed);
    }

    @Override
    public List<String> names() {
      return names;
    }

    @Override
    public List<String> matches(String typed) {
      return spellings.matches(typed);
    }

    @Override
    public boolean isCircular(String name) {
      return resolving.contains(name);
    }

    @Override
    public Node resolve(String name, int depth) {
      Node node = resolved.get(name);
      return node == null ? resolveDefinition(name, depth) : node;
    }

    @Override
    public Optional<String> forbiddenIn(Node node) {
      for (int index = 0; index < variables.size(); index++) {
        if (node.dependsOn(index) && !allowed.contains(variables.get(index))) {
          return Optional.of(variables.get(index));
        }
      }
      return Optional.empty();
    }
  }
}
