package org.cuspoid.discretisation;

import java.util.List;

/**
 * A state as values at nodes: all that is needed to draw it, export it or start from it.
 *
 * @param values as [field][node]
 */
public record Snapshot(Geometry geometry, List<String> fields, double[][] values) {}
