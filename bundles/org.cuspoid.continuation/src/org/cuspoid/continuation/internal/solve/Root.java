package org.cuspoid.continuation.internal.solve;

import org.cuspoid.singularity.internal.Position;

/**
 * Where Newton's method ended.
 *
 * @param error the scaled length of its last step, which bounds the distance left
 */
public record Root(Target target, Position position, Frame frame, double error, int iterations) {}
