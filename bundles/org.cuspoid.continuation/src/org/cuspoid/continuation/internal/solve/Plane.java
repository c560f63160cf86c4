package org.cuspoid.continuation.internal.solve;

import org.cuspoid.singularity.provisional.Position;

/** The hyperplane through a position that is normal, in the scaled norm, to a direction. */
public record Plane(Position through, Position normal) {}
