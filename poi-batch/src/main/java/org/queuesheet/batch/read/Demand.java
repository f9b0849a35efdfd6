package org.queuesheet.batch.read;

import java.util.Optional;
import org.queuesheet.batch.notation.Unit;

/**
 * What an input asks of the column that feeds it.
 *
 * @param unit of time, where the template or a flag says so
 * @param isMapped whether the user chose the column
 */
public record Demand(
    String input, Kind kind, Optional<Unit> unit, boolean isMapped, boolean counts1904) {}
