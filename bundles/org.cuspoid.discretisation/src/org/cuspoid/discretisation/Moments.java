package org.cuspoid.discretisation;

/**
 * Integrals of a state over the whole domain, its boundary values included.
 *
 * @param norm the L² norm of all fields together; the Euclidean one for a potential
 * @param mean the mean over the domain and over the fields
 */
public record Moments(double norm, double mean) {}
