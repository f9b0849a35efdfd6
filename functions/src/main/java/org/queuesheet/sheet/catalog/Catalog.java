package org.queuesheet.sheet.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.queuesheet.sheet.SheetFunction;

/** Every sheet function. */
public final class Catalog {
  /** The UNO service name. Saved workbooks hold it before each function, so it never changes. */
  public static final String SERVICE = "QS";

  private static final Pattern PREFIXES =
      Pattern.compile("^(?:_XLL\\.|_XLUDF\\.)?(?:" + SERVICE + "\\.)?");

  private static final List<Section> SECTIONS =
      List.of(
          new Section("Erlang formulas", ErlangFunctions.all()),
          new Section("Everyday queues: means", QueueMeanFunctions.all()),
          new Section("Everyday queues: distributions", QueueDistributionFunctions.all()),
          new Section("Laws", LawFunctions.all()),
          new Section("Staffing: what agents achieve", StaffMeasureFunctions.all()),
          new Section("Staffing: what a target needs", StaffSolverFunctions.all()),
          new Section("Staffing: chat", ChatFunctions.all()),
          new Section("Staffing: the whole day", List.of(DayFunction.declaration())),
          new Section("Any single station", StationFunctions.all()),
          new Section("Special stations", SpecialStationFunctions.all()),
          new Section("Classes and sources", ClassFunctions.all()),
          new Section("Networks", NetworkFunctions.all()),
          new Section("Markov chains", ChainFunctions.all()),
          new Section("From measurements", MeasurementFunctions.all()),
          new Section("Explaining errors", List.of(WhyFunction.of(Catalog::find))));

  // The collector throws on a name declared twice.
  private static final Map<String, SheetFunction> BY_NAME =
      all().stream().collect(Collectors.toMap(SheetFunction::name, Function.identity()));

  private Catalog() {}

  /** The functions under one heading of the manual. */
  public record Section(String title, List<SheetFunction> functions) {}

  public static List<Section> sections() {
    return SECTIONS;
  }

  public static List<SheetFunction> all() {
    return SECTIONS.stream().flatMap(section -> section.functions().stream()).toList();
  }

  /** Finds a function as a file may spell it: in any case, plain or with its prefixes. */
  public static Optional<SheetFunction> find(String name) {
    String plain = PREFIXES.matcher(name.toUpperCase(Locale.ROOT)).replaceFirst("");
    return Optional.ofNullable(BY_NAME.get(plain));
  }
}
