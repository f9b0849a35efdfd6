package org.queuesheet.models;

/**
 * A result of a simulation.
 *
 * @param halfWidth the true value is this near with 95% confidence
 */
public record Estimate(double value, double halfWidth) {}
