package org.queuesheet.templates;

import java.util.List;
import org.queuesheet.templates.kit.Book;

/** A bundled workbook. Its name, and the names of its inputs and outputs, are permanent. */
interface Template {
  String name();

  /** One line for the list of templates. */
  String summary();

  /**
   * Lays the workbook out.
   *
   * @param sample the rows of {@code samples/<name>.csv}, without its header
   */
  void build(Book book, List<List<String>> sample);
}
