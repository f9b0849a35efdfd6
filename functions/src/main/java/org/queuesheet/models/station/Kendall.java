package org.queuesheet.models.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Discipline;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.numerics.Decimal;

/**
 * A model in Kendall's notation: {@code A/B/servers/capacity/population/discipline}.
 *
 * @param sizes the servers, capacity and population as they are written
 */
record Kendall(Letter arrivals, Letter service, List<String> sizes, Discipline discipline) {
  private static final List<String> SIZE_NAMES = List.of("servers", "capacity", "population");
  private static final Set<String> UNLIMITED = Set.of("", "INF", "∞");
  private static final Map<String, Discipline> OTHER_NAMES =
      Map.of(
          "FIFO", Discipline.FCFS,
          "LIFO", Discipline.LCFS,
          "LCFS-PR", Discipline.LCFS_PR,
          "LIFO-PR", Discipline.LCFS_PR,
          "RR", Discipline.PS,
          "SJF", Discipline.SPT);

  static Kendall parse(String text) {
    List<String> parts =
        Stream.of(text.toUpperCase(Locale.ROOT).split("/", 8)).map(String::strip).toList();
    if (parts.size() < 2) {
      throw new WrongFormException(
          "model must be in Kendall's notation, such as M/M/1, but is " + Quote.of(text) + ".");
    }
    List<String> sizes = new ArrayList<>(parts.subList(2, parts.size()));
    Optional<String> named =
        sizes.stream().filter(part -> discipline(part).isPresent()).findFirst();
    named.ifPresent(sizes::remove);
    if (sizes.size() == SIZE_NAMES.size() + 1 && named.isEmpty()) {
      String last = sizes.remove(SIZE_NAMES.size());
      if (!last.isEmpty()) {
        throw new WrongFormException(
            "The discipline of model must be FCFS, LCFS, SIRO, LCFS-PR, PS, RR, SPT or SRPT, but is"
                + " "
                + Quote.of(last)
                + ".");
      }
    }
    if (sizes.size() > SIZE_NAMES.size()) {
      throw new WrongFormException(
          "model has more parts than A/B/servers/capacity/population/discipline.");
    }
    while (sizes.size() < SIZE_NAMES.size()) {
      sizes.add("");
    }
    return new Kendall(
        letter("first", parts.get(0)),
        letter("second", parts.get(1)),
        List.copyOf(sizes),
        named.flatMap(Kendall::discipline).orElse(Discipline.FCFS));
  }

  long servers() {
    return size(0, Domain.SERVERS);
  }

  long capacity() {
    return size(1, Domain.COUNT);
  }

  long population() {
    return size(2, Domain.COUNT);
  }

  /** Throws if a size is not valid. */
  void checkSizes() {
    servers();
    capacity();
    population();
  }

  /** As in M/M/c/c, where a solver's unknown is both. */
  boolean capacityIsServers() {
    String servers = sizes.get(0);
    return servers.equals(sizes.get(1)) && servers.matches("[A-Z?]");
  }

  Kendall withServers(long servers) {
    return (capacityIsServers() ? withCapacity(servers) : this).withSize(0, servers);
  }

  Kendall withCapacity(long capacity) {
    return withSize(1, capacity);
  }

  private Kendall withSize(int index, long size) {
    List<String> changed = new ArrayList<>(sizes);
    changed.set(index, size == Setup.UNLIMITED ? "" : Long.toString(size));
    return new Kendall(arrivals, service, List.copyOf(changed), discipline);
  }

  /** Sizes are read late, because that of a solver's unknown may be anything. */
  private long size(int index, Domain domain) {
    String part = sizes.get(index);
    if (UNLIMITED.contains(part)) {
      return Setup.UNLIMITED;
    }
    String name = "The " + SIZE_NAMES.get(index) + " of model";
    double number =
        Decimal.parse(part)
            .orElseThrow(
                () ->
                    new WrongFormException(
                        name
                            + " must be a number, inf, or a discipline in its place (FCFS, LCFS,"
                            + " SIRO, LCFS-PR, PS, RR, SPT, SRPT), but is "
                            + Quote.of(part)
                            + "."));
    return (long) domain.check(name, number);
  }

  private static Optional<Discipline> discipline(String part) {
    return Stream.of(Discipline.values())
        .filter(discipline -> discipline.name().equals(part))
        .findFirst()
        .or(() -> Optional.ofNullable(OTHER_NAMES.get(part)));
  }

  private static Letter letter(String place, String part) {
    return Letter.parse(part)
        .orElseThrow(
            () ->
                new WrongFormException(
                    "The "
                        + place
                        + " part of model must be M, D, E with its order as in E3, H, G or GI, but"
                        + " is "
                        + Quote.of(part)
                        + "."));
  }
}
