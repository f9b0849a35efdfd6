/**
 * The teletraffic formulas, in servers and erlangs of offered load.
 *
 * <p>{@link org.queuesheet.models.erlang.ErlangB} is for calls that are lost when all servers are
 * busy, {@link org.queuesheet.models.erlang.ErlangC} for calls that wait, {@link
 * org.queuesheet.models.erlang.Molina} for calls that hold on for as long as they would have
 * talked, and {@link org.queuesheet.models.erlang.Engset} for lost calls from few sources.
 */
package org.queuesheet.models.erlang;
