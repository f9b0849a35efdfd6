package org.queuesheet.batch.office;

import java.io.IOException;
import java.nio.file.Path;

/** A sheet with no stored result, whose value shows whether Calc can run our functions. */
public final class Proof {
  public static final String NO_JAVA =
      "Calc has no usable Java. The extension needs Java 17 or later, enabled under Tools > Options"
          + " > LibreOffice > Advanced. It must be built for the same processor as LibreOffice, and"
          + " Debian and Ubuntu also need the package libreoffice-java-common.";

  /** One server at a load of 1 loses half the calls. */
  public static final String SHEET =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <office:document office:version="1.2"
          office:mimetype="application/vnd.oasis.opendocument.spreadsheet"
          xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2">
        <office:body><office:spreadsheet><table:table table:name="Proof"><table:table-row>
          <table:table-cell table:formula="of:=100*QS.ERLANGB(1;1)"/>
        </table:table-row></table:table></office:spreadsheet></office:body>
      </office:document>
      """;

  public static final String VALUE = "50";

  private Proof() {}

  /** Whether the sheet, saved as this ods file, has its value. */
  static boolean holdsIn(Path ods) throws IOException {
    return Zips.text(ods, "content.xml").contains(":value=\"" + VALUE + '"');
  }
}
