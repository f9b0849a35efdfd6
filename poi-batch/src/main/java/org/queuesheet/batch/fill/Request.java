package org.queuesheet.batch.fill;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to fill; the components mirror the flags of {@code queuesheet fill}.
 *
 * @param template a file or a bundled name
 * @param summary a file, or {@code -} for the output stream
 */
public record Request(
    String template,
    @Nullable Path data,
    Map<String, String> maps,
    Map<String, String> sets,
    @Nullable String by,
    Path out,
    @Nullable String namePattern,
    @Nullable String summary,
    boolean writesWorkbooks,
    boolean force,
    int jobs) {}
