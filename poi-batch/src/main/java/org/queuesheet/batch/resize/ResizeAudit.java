package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** Lists what would stop a table from changing size, or mislead once it has. */
public final class ResizeAudit {
  private ResizeAudit() {}

  /**
   * Empty for a sound template, and otherwise with the gravest finding for each place. A fault of
   * the template is a finding, never an exception.
   */
  public static List<Finding> of(Workbook workbook, Table table) {
    if (table.body().rows() < 1) {
      return List.of(noRow(table));
    }
    Sample sample = new Sample(workbook, table);
    List<Finding> found = new ArrayList<>();
    for (ColumnPattern pattern : sample.patterns()) {
      Optional<Finding> total = ColumnFaults.totalInside(sample, pattern);
      found.addAll(total.map(List::of).orElseGet(() -> ColumnFaults.of(sample, pattern)));
    }
    Follower growing = new Follower(sample, table.body().rows() + 1);
    found.addAll(Obstacles.of(growing));
    found.addAll(Obstacles.of(new Follower(sample, 1)));
    found.addAll(Pitfalls.of(growing));
    found.sort(Comparator.comparing(Finding::severity));
    Set<String> places = new HashSet<>();
    found.removeIf(finding -> !places.add(finding.place()));
    return found;
  }

  static Finding noRow(Table table) {
    return new Finding(
        Finding.Severity.MAY_STOP,
        "The table " + table.name(),
        "It has no row under its header. Give it a sample row.");
  }
}
