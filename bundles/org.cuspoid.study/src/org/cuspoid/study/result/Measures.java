package org.cuspoid.study.result;

/**
 * Numbers that stand for a state in a diagram.
 *
 * @param max the maximum of |u|
 * @param norm the L² norm
 * @param mean the mean value, which unlike the norms tells u from −u
 */
public record Measures(double max, double norm, double mean) {}
