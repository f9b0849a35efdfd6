package org.queuesheet.batch.bind;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.data.Reading;
import org.queuesheet.batch.notation.Heading;

/**
 * The flags that say what goes into which input.
 *
 * @param maps a column for each input
 * @param sets a value for each input
 * @param sweeps each as {@code NAME=VALUES}
 * @param units the unit of time that each input takes
 * @param reading for the values of {@code sets} and {@code sweeps}
 */
public record Choices(
    Map<String, String> maps,
    Map<String, String> sets,
    List<String> sweeps,
    Map<String, String> units,
    @Nullable String by,
    Reading reading) {

  /** Tells the headings that a fill of this template looks for. */
  public Predicate<String> headingsFor(Template template) {
    Set<String> keys =
        Stream.of(Input.names(template.inputs()), maps.values(), Stream.ofNullable(by).toList())
            .flatMap(Collection::stream)
            .map(Heading::key)
            .collect(Collectors.toSet());
    return heading -> keys.contains(Heading.key(heading));
  }
}
