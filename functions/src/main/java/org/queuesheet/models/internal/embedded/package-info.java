/**
 * Queues that are Markov chains only when watched at departures, at arrivals or once every service
 * time. Their recursions add and multiply but do not subtract, so that a tiny probability keeps its
 * digits. Not public API.
 */
package org.queuesheet.models.internal.embedded;
