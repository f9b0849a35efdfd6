package org.queuesheet.addin.menu;

import static org.queuesheet.addin.menu.Uno.as;

import com.sun.star.document.MacroExecMode;
import com.sun.star.document.UpdateDocMode;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XStorable;
import com.sun.star.lib.uno.adapter.ByteArrayToXInputStreamAdapter;
import com.sun.star.lib.uno.adapter.OutputStreamToXOutputStreamAdapter;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.util.CloseVetoException;
import com.sun.star.util.XCloseable;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A hidden copy of a document, in which to try out formulas. Calc's API calculates a formula only
 * in a cell, and doing that in the user's document would change it.
 */
final class Copy implements AutoCloseable {
  private static final String IN_MEMORY = "private:stream";

  private final Book book;

  Copy(XComponentLoader loader, Book original) {
    book = new Book(Uno.get(() -> load(loader, original)));
    as(XCalculatable.class, book.document()).enableAutomaticCalculation(true);
  }

  Book book() {
    return book;
  }

  private static Object load(XComponentLoader loader, Book original)
      throws com.sun.star.uno.Exception {
    // A protected sheet takes no array formula. The flat format is larger, but easy to edit.
    boolean isProtected =
        IntStream.range(0, original.sheets().size()).anyMatch(original::isProtected);
    String filter = isProtected ? "OpenDocument Spreadsheet Flat XML" : "calc8";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    as(XStorable.class, original.document())
        .storeToURL(
            IN_MEMORY,
            Uno.options(
                Map.of(
                    "FilterName",
                    filter,
                    "OutputStream",
                    new OutputStreamToXOutputStreamAdapter(out))));
    byte[] file = isProtected ? unprotected(out) : out.toByteArray();
    return loader.loadComponentFromURL(
        IN_MEMORY,
        "_blank",
        0,
        Uno.options(
            Map.of(
                "FilterName",
                filter,
                "InputStream",
                new ByteArrayToXInputStreamAdapter(file),
                "Hidden",
                true,
                "AsTemplate",
                true,
                "MacroExecutionMode",
                MacroExecMode.NEVER_EXECUTE,
                "UpdateDocMode",
                UpdateDocMode.NO_UPDATE)));
  }

  private static byte[] unprotected(ByteArrayOutputStream flat) {
    return flat.toString(StandardCharsets.ISO_8859_1)
        .replaceAll("(<table:table [^>]*) table:protected=\"true\"", "$1")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  @Override
  public void close() {
    try {
      as(XCloseable.class, book.document()).close(true);
    } catch (CloseVetoException e) {
      // Whoever objects now owns the copy, and closes it.
    }
  }
}
