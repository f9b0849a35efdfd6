/**
 * Finite Markov chains in discrete or continuous time: {@link
 * org.queuesheet.models.chain.MarkovChain}. Only sums, products and quotients of positive numbers
 * are used, so that small probabilities keep their digits.
 */
package org.queuesheet.models.chain;
