package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.data.Field;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.batch.notation.WrittenDate;
import org.queuesheet.models.internal.Quote;

/** Splits data files into a scenario for each value of the {@code --by} column. */
final class Groups {
  private static final int MOST_NAMED = 10;

  private Groups() {}

  /** The first source decides which groups there are, and their order. */
  static List<Scenario> of(List<Source> sources, Consumer<String> notices) {
    Source first = sources.get(0);
    Map<String, Map<Source, List<DataRow>>> groups = new LinkedHashMap<>();
    split(first)
        .forEach((name, rows) -> groups.put(name, new LinkedHashMap<>(Map.of(first, rows))));
    groups.keySet().stream()
        .collect(Collectors.groupingBy(Spelling::key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(names -> names.size() > 1)
        .findFirst()
        .ifPresent(
            names ->
                notices.accept(
                    "--by: %s has %s %s, which are separate groups. If they are one, write it one way."
                        .formatted(first.data.name(), heading(first), list(names))));
    for (Source other : sources.subList(1, sources.size())) {
      join(other, first, groups, notices);
    }
    List<Scenario> scenarios = new ArrayList<>();
    groups.forEach(
        (name, rows) ->
            scenarios.add(
                new Scenario(
                    scenarios.size() + 1,
                    "%s, %s %s".formatted(first.data.name(), heading(first), Quote.of(name)),
                    rows)));
    return scenarios;
  }

  private static Map<String, List<DataRow>> split(Source source) {
    int column = source.by.orElseThrow();
    Map<String, List<DataRow>> groups = new LinkedHashMap<>();
    for (DataRow row : source.data.rows()) {
      groups.computeIfAbsent(source.dialect.plain(row, column), key -> new ArrayList<>()).add(row);
    }
    source.feedsFrom(column).forEach(feed -> requireOneSpelling(feed, groups));
    return groups;
  }

  /** Two spellings of one value would give two plans, each with part of its calls. */
  private static void requireOneSpelling(Feed feed, Map<String, List<DataRow>> groups) {
    Map<Double, String> spellings = new HashMap<>();
    groups.forEach(
        (name, rows) -> {
          Field field = rows.get(0).field(feed.column());
          if (feed.reader().tryToRead(field).orElse(null) instanceof NumberEval number) {
            String other = spellings.put(number.getNumberValue(), name);
            if (other != null) {
              throw new BadInputException(
                  "--by: %s spells one value both %s and %s. Write it one way."
                      .formatted(feed.data().name(), other, name));
            }
          }
        });
  }

  /** Names match exactly, or else as column names do where that leaves no choice. */
  private static void join(
      Source other,
      Source first,
      Map<String, Map<Source, List<DataRow>>> groups,
      Consumer<String> notices) {
    Map<String, List<String>> alike =
        groups.keySet().stream().collect(Collectors.groupingBy(Spelling::key));
    groups.values().forEach(rows -> rows.put(other, new ArrayList<>()));
    Set<String> unknown = new LinkedHashSet<>();
    for (DataRow row : other.data.rows()) {
      String name = other.dialect.plain(row, other.by.orElseThrow());
      List<String> near = alike.getOrDefault(Spelling.key(name), List.of());
      Map<Source, List<DataRow>> group = groups.get(near.size() == 1 ? near.get(0) : name);
      if (group == null) {
        unknown.add(name);
      } else {
        Objects.requireNonNull(group.get(other)).add(row);
      }
    }
    List<String> missing =
        groups.entrySet().stream()
            .filter(group -> group.getValue().getOrDefault(other, List.of()).isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    if (missing.size() == groups.size() && !unknown.isEmpty()) {
      boolean areDates = unknown.stream().allMatch(name -> WrittenDate.of(name).isPresent());
      throw new BadInputException(
          "--by: %s has %s %s, but %s has none of those: it has %s.%s"
              .formatted(
                  first.data.name(),
                  heading(first),
                  list(missing),
                  other.data.name(),
                  list(unknown),
                  areDates ? " --dates gives the order of day and month." : ""));
    }
    if (!missing.isEmpty()) {
      notices.accept(
          "%s has no row for %s %s, where %s."
              .formatted(
                  other.data.name(),
                  heading(first),
                  list(missing),
                  other.tables.isEmpty()
                      ? "the template's defaults are kept"
                      : "its table is left empty"));
    }
    if (!unknown.isEmpty()) {
      notices.accept(
          "The rows of %s for %s %s are not used, because %s has none."
              .formatted(other.data.name(), heading(first), list(unknown), first.data.name()));
    }
  }

  private static String heading(Source source) {
    return source.data.columns().get(source.by.orElseThrow());
  }

  private static String list(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).map(Quote::of).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
