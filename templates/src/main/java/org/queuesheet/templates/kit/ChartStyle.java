package org.queuesheet.templates.kit;

import javax.xml.namespace.QName;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFTitle;
import org.apache.poi.xddf.usermodel.text.XDDFRunProperties;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTitle;

/** The type, lines and fills of a chart. */
final class ChartStyle {
  private static final QName BOLD = new QName("b");

  private ChartStyle() {}

  /** POI writes true and false, where Gnumeric reads only 1 and 0. */
  static void writeBoldAsDigits(XSSFChart chart) {
    try (XmlCursor cursor = chart.getCTChartSpace().newCursor()) {
      while (!cursor.toNextToken().isNone()) {
        if (cursor.isAttr() && BOLD.equals(cursor.getName())) {
          cursor.setTextValue(Boolean.parseBoolean(cursor.getTextValue()) ? "1" : "0");
        }
      }
    }
  }

  static XDDFLineProperties dashed() {
    XDDFLineProperties line = line(Colour.NAVY, 1.25);
    line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.SYSTEM_DASH));
    return line;
  }

  static void style(XDDFChartAxis axis) {
    axis.setMajorTickMark(AxisTickMark.NONE);
    axis.getOrAddShapeProperties().setLineProperties(line(Colour.FAINT, 0.5));
    style(axis.getOrAddTextProperties(), 8, Colour.GREY);
    axis.getOrAddTextProperties().setBold(false);
  }

  static void style(XSSFChart chart, CTTitle title, double points, Colour colour) {
    style(
        new XDDFTitle(chart, title).getBody().getParagraph(0).addDefaultRunProperties(),
        points,
        colour);
    // Gnumeric complains of this element.
    title.getTx().getRich().getPArray(0).unsetEndParaRPr();
  }

  private static void style(XDDFRunProperties text, double points, Colour colour) {
    text.setFontSize(points);
    text.setBold(true);
    text.setFillProperties(solid(colour));
  }

  static XDDFLineProperties line(Colour colour, double points) {
    XDDFLineProperties line = new XDDFLineProperties(solid(colour));
    line.setWidth(points);
    return line;
  }

  static XDDFSolidFillProperties solid(Colour colour) {
    return new XDDFSolidFillProperties(XDDFColor.from(colour.rgb()));
  }
}
