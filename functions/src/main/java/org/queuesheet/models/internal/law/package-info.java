/** Distributions of the time between arrivals or of a service. Not public API. */
package org.queuesheet.models.internal.law;
