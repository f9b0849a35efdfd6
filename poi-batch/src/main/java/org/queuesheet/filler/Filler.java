package org.queuesheet.filler;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.bind.Choices;
import org.queuesheet.batch.data.Reading;
import org.queuesheet.batch.fill.Fill;
import org.queuesheet.batch.fill.Listener;
import org.queuesheet.batch.fill.Request;
import org.queuesheet.numerics.Decimal;

/**
 * Builds and runs a fill. Each setting is named for a flag of {@code queuesheet fill}, and returns
 * this same builder.
 *
 * <pre>{@code
 * FillResult week = Filler.of("contact-centre").data(calls).by("date").writeTo(plans);
 * }</pre>
 *
 * <p>A builder may run again, and reads its files afresh each time. It is for one thread at a time;
 * separate builders may run at once.
 */
public final class Filler {
  private static final int MOST_JOBS = 1024;

  private final String template;
  private final Map<Path, Reading> data = new LinkedHashMap<>();
  private final Map<String, String> maps = new LinkedHashMap<>();
  private final Map<String, String> sets = new LinkedHashMap<>();
  private final Map<String, String> sweeps = new LinkedHashMap<>();
  private final Map<String, String> units = new LinkedHashMap<>();
  private @Nullable String by;
  private @Nullable String namePattern;
  private Formulas formulas = Formulas.LIVE;
  private Format format = Format.XLSX;
  private boolean force;
  private int jobs = Runtime.getRuntime().availableProcessors();
  private Progress progress = (done, total) -> {};

  /** What becomes of the calls of Queuesheet's functions in a written workbook. */
  public enum Formulas {
    /** They stay, and need the Calc extension to recalculate. */
    LIVE,
    /** They become ordinary formulas, or where that cannot be done, marked values. */
    PORTABLE,
    /** They become their values. */
    VALUES
  }

  /** The kind of file to write. All but xlsx need LibreOffice. */
  public enum Format {
    XLSX,
    ODS,
    PDF
  }

  /** Hears how far a fill has come, on the thread that runs it. Throwing stops the fill. */
  @FunctionalInterface
  public interface Progress {
    /** Comes first with none done, and last with all. */
    void advance(int done, int total);
  }

  private Filler(String template) {
    this.template = template;
  }

  /** Starts from a bundled template's name, or from a file's. */
  public static Filler of(String template) {
    return new Filler(template);
  }

  /** Starts from a template file, even one that is called as a bundled template is. */
  public static Filler of(Path template) {
    return new Filler(
        (template.getParent() == null ? Path.of(".").resolve(template) : template).toString());
  }

  /** Adds a CSV, TSV, xlsx or ods file. With none, the template's own data stays. */
  public Filler data(Path file) {
    return data(DataFile.of(file));
  }

  /** Adds a data file, with its settings as they are now. */
  public Filler data(DataFile file) {
    if (data.putIfAbsent(file.path(), file.reading()) != null) {
      throw new FillException("The data file " + file.path() + " is given twice.");
    }
    return this;
  }

  /** Makes a scenario of each value of this column. */
  public Filler by(String column) {
    by = column;
    return this;
  }

  /** Takes an input from a column of another name. */
  public Filler map(String input, String column) {
    maps.put(input, column);
    return this;
  }

  /** Gives an input one number for every scenario, in the input's own unit. 90% is 0.9. */
  public Filler set(String input, double value) {
    return set(input, written(input, value));
  }

  /** Gives an input one value for every scenario, such as {@code 90%} or {@code 2027-03-01}. */
  public Filler set(String input, String value) {
    sets.put(input, value);
    return this;
  }

  /** Makes a scenario of each number. Several sweeps make a grid, the last changing fastest. */
  public Filler sweep(String input, double... values) {
    return sweep(
        input,
        Arrays.stream(values)
            .mapToObj(value -> written(input, value))
            .collect(Collectors.joining(",")));
  }

  /** Makes a scenario of each of {@code A,B,C} or {@code FROM:TO:STEP}. */
  public Filler sweep(String input, String values) {
    sweeps.put(input, values);
    return this;
  }

  /**
   * Says which unit of time an input takes, such as {@code seconds}, where the template does not.
   */
  public Filler unit(String input, String unit) {
    units.put(input, unit);
    return this;
  }

  /** Names the files by a pattern such as <code>{site}-plan</code>. */
  public Filler name(String pattern) {
    namePattern = pattern;
    return this;
  }

  /** The default is {@link Formulas#LIVE}. */
  public Filler formulas(Formulas formulas) {
    this.formulas = formulas;
    return this;
  }

  /** The default is {@link Format#XLSX}. */
  public Filler format(Format format) {
    this.format = format;
    return this;
  }

  /** Whether to replace existing files, which otherwise stop the fill before any is written. */
  public Filler force(boolean force) {
    this.force = force;
    return this;
  }

  /** The number of threads; the default is one for each core. Results do not depend on it. */
  public Filler jobs(int threads) {
    if (threads < 1 || threads > MOST_JOBS) {
      throw new FillException("jobs must be from 1 to " + MOST_JOBS + ", but is " + threads + ".");
    }
    jobs = threads;
    return this;
  }

  public Filler progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  /**
   * Calculates every scenario, and writes no workbook.
   *
   * @throws FillException if nothing can be done; a scenario that fails is in the result instead
   */
  public FillResult calculate() {
    return run(null);
  }

  /**
   * Calculates every scenario, and writes a workbook for each that succeeds.
   *
   * @param folder made if it is missing
   * @throws FillException if nothing can be done; a scenario that fails is in the result instead
   */
  public FillResult writeTo(Path folder) {
    return run(folder);
  }

  private FillResult run(@Nullable Path folder) {
    ByteArrayOutputStream summary = new ByteArrayOutputStream();
    Messages messages = new Messages(new ArrayList<>(), progress);
    try {
      Fill.run(request(folder), summary, messages);
    } catch (BadInputException e) {
      throw new FillException(e);
    }
    return new FillResult(SummaryRows.read(summary.toByteArray()), messages.told());
  }

  private Request request(@Nullable Path folder) {
    List<String> grid = new ArrayList<>();
    sweeps.forEach((input, values) -> grid.add(input + "=" + values));
    boolean writes = folder != null;
    return new Request(
        template,
        data,
        new Choices(maps, sets, grid, units, by, DataFile.PLAIN),
        folder == null ? Path.of("") : folder,
        namePattern,
        Request.TO_OUTPUT,
        writes,
        org.queuesheet.batch.fill.Formulas.valueOf((writes ? formulas : Formulas.LIVE).name()),
        org.queuesheet.batch.fill.Format.valueOf((writes ? format : Format.XLSX).name()),
        force,
        jobs);
  }

  private static String written(String input, double value) {
    if (!Double.isFinite(value)) {
      throw new FillException(input + " must be a finite number, but is " + value + ".");
    }
    return Decimal.format(value);
  }

  private record Messages(List<String> told, Progress progress) implements Listener {
    @Override
    public void tell(String sentence) {
      told.add(sentence);
    }

    @Override
    public void advance(int done, int total) {
      progress.advance(done, total);
    }
  }
}
