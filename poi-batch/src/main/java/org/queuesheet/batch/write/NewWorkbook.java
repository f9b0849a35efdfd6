package org.queuesheet.batch.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.queuesheet.batch.xml.Element;

/** The package round one new worksheet, whose XML is streamed into it. */
final class NewWorkbook {
  /** The style of bold white text on a dark ground. */
  static final int HEADING = 1;

  /** The same, aligned as numbers are. */
  static final int NUMBERS_HEADING = 2;

  /** The last style with no number format. */
  static final int TEXT = 3;

  /** The indents part text from a number before it, and leave room for a filter's button. */
  private static final String LEFT = "<alignment horizontal=\"left\" indent=\"1\"/>";

  private static final String RIGHT = "<alignment horizontal=\"right\" indent=\"2\"/>";
  private static final Map<Integer, String> ALIGNMENTS =
      Map.of(HEADING, LEFT, NUMBERS_HEADING, RIGHT, TEXT, LEFT);

  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
  private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml";
  private static final int FIRST_CUSTOM_FORMAT = 164;

  private final ZipWriter zip;
  private final OutputStream sheet;

  /** The number format of each style. */
  private final List<String> formats = new ArrayList<>(List.of("", "", "", ""));

  NewWorkbook(OutputStream out, String sheetName, boolean counts1904) throws IOException {
    zip = new ZipWriter(out);
    part(
        "[Content_Types].xml",
        """
        <Types xmlns="%1$spackage/2006/content-types">\
        <Default Extension="rels" \
        ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
        <Override PartName="/xl/workbook.xml" ContentType="%2$s.sheet.main+xml"/>\
        <Override PartName="/xl/worksheets/sheet1.xml" ContentType="%2$s.worksheet+xml"/>\
        <Override PartName="/xl/styles.xml" ContentType="%2$s.styles+xml"/></Types>\
        """
            .formatted(SCHEMAS, TYPES));
    links("_rels/.rels", link("officeDocument", "xl/workbook.xml"));
    links(
        "xl/_rels/workbook.xml.rels",
        link("worksheet", "worksheets/sheet1.xml") + link("styles", "styles.xml"));
    part(
        "xl/workbook.xml",
        """
        <workbook xmlns="%s" xmlns:r="%s"><workbookPr date1904="%b"/>\
        <bookViews><workbookView/></bookViews>\
        <sheets><sheet name="%s" sheetId="1" r:id="worksheet"/></sheets><definedNames>\
        <definedName name="_xlnm.Print_Titles" localSheetId="0">'%4$s'!$1:$1</definedName>\
        </definedNames></workbook>\
        """
            .formatted(MAIN, LINKS, counts1904, sheetName));
    sheet = zip.open("xl/worksheets/sheet1.xml", Deflater.DEFAULT_COMPRESSION);
    write(Element.DECLARATION + "<worksheet xmlns=\"" + MAIN + "\">");
  }

  /** The style of numbers in a format. */
  int style(String format) {
    if (formats.lastIndexOf(format) <= TEXT) {
      formats.add(format);
    }
    return formats.lastIndexOf(format);
  }

  /** Adds to what is inside the worksheet's element. */
  void write(CharSequence xml) throws IOException {
    sheet.write(Bytes.utf8(xml));
  }

  void write(Bytes xml) throws IOException {
    xml.writeTo(sheet);
  }

  void finish() throws IOException {
    write("</worksheet>");
    sheet.close();
    StringBuilder custom = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    for (int style = 0; style < formats.size(); style++) {
      boolean isHeading = style == HEADING || style == NUMBERS_HEADING;
      int id = style > TEXT ? FIRST_CUSTOM_FORMAT + style : 0;
      if (id > 0) {
        custom.append("<numFmt numFmtId=\"").append(id).append('"');
        Element.appendAttribute("formatCode", formats.get(style), custom);
        custom.append("/>");
      }
      styles.append(
          """
          <xf numFmtId="%d" fontId="%d" fillId="%d" borderId="0" xfId="0" \
          applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">%s</xf>\
          """
              .formatted(
                  id, isHeading ? 1 : 0, isHeading ? 2 : 0, ALIGNMENTS.getOrDefault(style, "")));
    }
    part(
        "xl/styles.xml",
        """
        <styleSheet xmlns="%s">%s<fonts><font><sz val="10"/><name val="Arial"/></font>\
        <font><b/><sz val="10"/><color rgb="FFFFFFFF"/><name val="Arial"/></font></fonts>\
        <fills><fill><patternFill patternType="none"/></fill>\
        <fill><patternFill patternType="gray125"/></fill>\
        <fill><patternFill patternType="solid"><fgColor rgb="FF1F3A5F"/></patternFill></fill>\
        </fills><borders><border/></borders><cellStyleXfs>\
        <xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs>%s</cellXfs>\
        <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>\
        """
            .formatted(MAIN, custom.isEmpty() ? "" : "<numFmts>" + custom + "</numFmts>", styles));

    zip.finish();
  }

  private static String link(String type, String target) {
    return "<Relationship Id=\"%1$s\" Type=\"%2$s/%1$s\" Target=\"%3$s\"/>"
        .formatted(type, LINKS, target);
  }

  private void links(String name, String links) throws IOException {
    part(
        name,
        "<Relationships xmlns=\"%spackage/2006/relationships\">%s</Relationships>"
            .formatted(SCHEMAS, links));
  }

  private void part(String name, String xml) throws IOException {
    zip.add(name, ZipWriter.pack(Element.DECLARATION + xml));
  }
}
