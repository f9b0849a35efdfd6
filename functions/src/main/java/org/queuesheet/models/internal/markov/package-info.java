/** Queues whose number present is a Markov chain. Not public API. */
package org.queuesheet.models.internal.markov;
