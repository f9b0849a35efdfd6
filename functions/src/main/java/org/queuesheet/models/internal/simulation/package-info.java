/** Follows any single station customer by customer. Not public API. */
package org.queuesheet.models.internal.simulation;
