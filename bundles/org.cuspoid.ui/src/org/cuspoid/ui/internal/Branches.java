package org.cuspoid.ui.internal;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** The content of a tree, given by a function from a node to its children. */
public record Branches(Function<Object, List<?>> children) implements ITreeContentProvider {
  @Override
  public Object[] getElements(Object input) {
    return getChildren(input);
  }

  @Override
  public Object[] getChildren(Object parent) {
    return children.apply(parent).toArray();
  }

  @Override
  public Object getParent(Object element) {
    return null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return !children.apply(element).isEmpty();
  }
}
