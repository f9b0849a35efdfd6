package org.queuesheet.batch.fill;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.bind.Scenario;
import org.queuesheet.batch.bind.Scenarios;

/** Checks every file that a command will write, before it writes the first. */
public final class Destinations {
  private final List<Path> inputs;
  private final boolean force;
  private final Map<String, String> owners = new HashMap<>();

  /** The {@code inputs} are never replaced, even with {@code force}. */
  public Destinations(List<Path> inputs, boolean force) {
    this.inputs = inputs.stream().filter(Files::exists).toList();
    this.force = force;
  }

  /** Throws unless {@code owner}, as messages call it, may write this file. */
  public void claim(Path file, String owner) {
    examine(file, owner);
    owners.put(key(file), owner);
  }

  /**
   * Claims each scenario's file. Unless the names are known to be distinct, it keeps a hash of
   * each, and goes through them again only if two hashes are equal.
   */
  void claimAll(Scenarios scenarios, Function<Scenario, Path> files, boolean areDistinct) {
    long[] hashes = new long[areDistinct ? 0 : scenarios.count()];
    for (Scenario scenario : scenarios) {
      Path file = files.apply(scenario);
      examine(file, scenario.place());
      if (!areDistinct) {
        hashes[scenario.number() - 1] = hash(file);
      }
    }
    Arrays.sort(hashes);
    long[] repeated =
        IntStream.range(1, hashes.length)
            .filter(i -> hashes[i] == hashes[i - 1])
            .mapToLong(i -> hashes[i])
            .toArray();
    for (Scenario scenario : repeated.length == 0 ? List.<Scenario>of() : scenarios) {
      Path file = files.apply(scenario);
      if (Arrays.binarySearch(repeated, hash(file)) >= 0) {
        claim(file, scenario.place());
      }
    }
  }

  private static long hash(Path file) {
    return MurmurHash3.hash128x64(key(file).getBytes(StandardCharsets.UTF_8))[0];
  }

  /** Many file systems take names that differ in letter case or accent encoding for the same. */
  private static String key(Path file) {
    return Normalizer.normalize(file.toAbsolutePath().normalize().toString(), Normalizer.Form.NFC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  private void examine(Path file, String owner) {
    String earlier = owners.get(key(file));
    if (earlier != null) {
      throw new BadInputException(
          "Both "
              + earlier
              + " and "
              + owner
              + " would be written to "
              + file
              + ". Use --name to tell them apart, for instance with {row}.");
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      requireReplaceable(file);
    }
  }

  /** Makes a folder, and those above it. */
  public static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw BadInputException.cannot("create the folder " + folder, e);
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException(
          "Cannot write in the folder " + folder + ": permission is denied.");
    }
  }

  /** Makes the folder that a file is to be in. */
  public static void createFolderOf(Path file) {
    Path folder = file.getParent();
    createFolder(folder == null ? Path.of(".") : folder);
  }

  private void requireReplaceable(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(
          file + " is a folder or a device, and cannot be replaced by a file.");
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.isSameFile(input, file)) {
          throw new BadInputException(
              file + " is an input of this run, and is never replaced. Write to another place.");
        }
      }
    } catch (IOException e) {
      throw BadInputException.cannot("examine " + file, e);
    }
    if (!force) {
      throw new BadInputException(
          file + " already exists, so nothing was written. Use --force to replace it.");
    }
  }
}
