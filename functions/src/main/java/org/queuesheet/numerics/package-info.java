/**
 * Distributions, searches and rounding that keep their relative accuracy at extreme arguments.
 * Nothing here knows of queues, and nothing here is public API.
 */
package org.queuesheet.numerics;
