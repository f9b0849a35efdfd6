/**
 * One station whose customers differ: {@link org.queuesheet.models.classes.Priorities} ranks
 * classes at one server, and {@link org.queuesheet.models.classes.UnequalSources} has a few sources
 * with a rate each. Both count from 1, and take 0 for the whole system.
 */
package org.queuesheet.models.classes;
