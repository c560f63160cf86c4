package org.cuspoid.formula.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.cuspoid.formula.internal.graph.Node;

/** The declared names, as the parser sees them. */
public interface Vocabulary {
  /** Returns the names of the variables and definitions. */
  List<String> names();

  /** Returns the declared names that a typed one can mean. */
  List<String> matches(String typed);

  /** Tells whether this is a definition that is itself being read. */
  boolean isCircular(String name);

  /** Returns what a declared name stands for, when met at this depth of nesting. */
  Node resolve(String name, int depth);

  /** Returns a variable of the node that the present formula must not depend on. */
  Optional<String> forbiddenIn(Node node);
}
