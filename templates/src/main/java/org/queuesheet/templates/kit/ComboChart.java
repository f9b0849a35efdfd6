package org.queuesheet.templates.kit;

import static org.queuesheet.templates.kit.ChartStyle.dashed;
import static org.queuesheet.templates.kit.ChartStyle.line;
import static org.queuesheet.templates.kit.ChartStyle.solid;
import static org.queuesheet.templates.kit.ChartStyle.style;

import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/**
 * Bars or a line on the left axis, and perhaps lines on the right, from the columns of a table.
 *
 * @param axes the left one first
 */
public record ComboChart(String title, String labelColumn, String labelTitle, List<Axis> axes) {

  /** A column of the table, and what the legend calls it. */
  public record Series(String column, String title) {}

  /**
   * An axis of values, with its main series first. A second is for comparison, and a third line
   * marks a target.
   */
  public record Axis(String title, boolean hasBars, List<Series> series) {
    public static Axis bars(String title, Series... series) {
      return new Axis(title, true, List.of(series));
    }

    public static Axis lines(String title, Series... series) {
      return new Axis(title, false, List.of(series));
    }
  }

  void draw(XSSFSheet sheet, CellRangeAddress place, Book book) {
    Table table = book.tableWith(labelColumn);
    XSSFDrawing drawing = sheet.createDrawingPatriarch();
    // It ends within the last column, so that printing does not cut off its border.
    XSSFChart chart =
        drawing.createChart(
            drawing.createAnchor(
                0,
                0,
                Units.columnWidthToEMU(sheet.getColumnWidth(place.getLastColumn()) - 256),
                0,
                place.getFirstColumn(),
                place.getFirstRow(),
                place.getLastColumn(),
                place.getLastRow()));
    chart.getGraphicFrame().setName(title);
    chart.setTitleText(title);
    chart.setTitleOverlay(false);
    style(chart, chart.getCTChart().getTitle(), 12, Colour.NAVY);
    if (axes.size() > 1 || axes.get(0).series().size() > 1) {
      chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
    }
    chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
    // The labels come from a hidden column.
    chart.setPlotOnlyVisibleCells(false);
    drawLeft(chart, table, axes.get(0));
    if (axes.size() > 1) {
      drawRight(chart, table, axes.get(1));
    }
    ChartStyle.writeBoldAsDigits(chart);
  }

  private void drawLeft(XSSFChart chart, Table table, Axis axis) {
    XDDFCategoryAxis labels = chart.createCategoryAxis(AxisPosition.BOTTOM);
    labels.setTitle(labelTitle);
    style(chart, chart.getCTChart().getPlotArea().getCatAxArray(0).getTitle(), 9, Colour.GREY);
    style(labels);
    if (!List.of(Format.WHOLE, Format.WHOLE_PERCENT).contains(table.format(labelColumn))) {
      // Slanted, because level labels run into each other once they carry a date or a name.
      chart.getCTChart().getPlotArea().getCatAxArray(0).getTxPr().getBodyPr().setRot(-45 * 60_000);
    }
    XDDFValueAxis values = valueAxis(chart, AxisPosition.LEFT, axis.title(), labels, Colour.GREY);
    values.getOrAddMajorGridProperties().setLineProperties(line(Colour.RULE, 0.5));
    if (isShare(table, axis)) {
      values.setNumberFormat("0%");
    }
    if (axis.hasBars()) {
      plotBars(chart, chart.createData(ChartTypes.BAR, labels, values), table, axis);
    } else {
      plotLines(chart, chart.createData(ChartTypes.LINE, labels, values), table, axis, Colour.NAVY);
    }
  }

  private void drawRight(XSSFChart chart, Table table, Axis axis) {
    XDDFCategoryAxis labels = chart.createCategoryAxis(AxisPosition.BOTTOM);
    labels.setVisible(false);
    XDDFValueAxis values =
        valueAxis(chart, AxisPosition.RIGHT, axis.title(), labels, Colour.ACCENT);
    values.setCrosses(AxisCrosses.MAX);
    if (isShare(table, axis)) {
      values.setNumberFormat("0%");
      values.setMaximum(1);
    }
    plotLines(chart, chart.createData(ChartTypes.LINE, labels, values), table, axis, Colour.ACCENT);
  }

  private static boolean isShare(Table table, Axis axis) {
    return table.format(axis.series().get(0).column()) == Format.PERCENT;
  }

  private void plotBars(XSSFChart chart, XDDFChartData plot, Table table, Axis axis) {
    XDDFBarChartData data = (XDDFBarChartData) plot;
    data.setBarDirection(BarDirection.COL);
    data.setBarGrouping(BarGrouping.CLUSTERED);
    data.setGapWidth(30);
    for (Series bars : axis.series()) {
      Colour colour = bars.equals(axis.series().get(0)) ? Colour.BARS : Colour.NAVY;
      addSeries(data, table, bars).setFillProperties(solid(colour));
    }
    chart.plot(data);
  }

  private void plotLines(
      XSSFChart chart, XDDFChartData plot, Table table, Axis axis, Colour colour) {
    XDDFLineChartData data = (XDDFLineChartData) plot;
    data.setGrouping(Grouping.STANDARD);
    for (Series line : axis.series()) {
      XDDFLineChartData.Series series = (XDDFLineChartData.Series) addSeries(data, table, line);
      series.setSmooth(false);
      series.setMarkerStyle(MarkerStyle.NONE);
      series.setLineProperties(
          switch (axis.series().indexOf(line)) {
            case 0 -> line(colour, 1.75);
            case 1 -> dashed();
            default -> line(Colour.ACCENT, 1);
          });
    }
    chart.plot(data);
  }

  private XDDFChartData.Series addSeries(XDDFChartData data, Table table, Series source) {
    data.setVaryColors(false);
    // The arrays stand for caches, which a fill writes.
    int rows = table.range(source.column()).getNumberOfCells();
    XDDFChartData.Series series =
        data.addSeries(
            XDDFDataSourcesFactory.fromArray(
                new String[rows], table.address(labelColumn, labelColumn)),
            XDDFDataSourcesFactory.fromArray(
                new Double[rows], table.address(source.column(), source.column())));
    series.setTitle(source.title());
    return series;
  }

  private static XDDFValueAxis valueAxis(
      XSSFChart chart, AxisPosition side, String title, XDDFCategoryAxis labels, Colour colour) {
    XDDFValueAxis axis = chart.createValueAxis(side);
    axis.setTitle(title);
    axis.setMinimum(0);
    axis.setNumberFormat("General");
    axis.setCrossBetween(AxisCrossBetween.BETWEEN);
    axis.crossAxis(labels);
    labels.crossAxis(axis);
    style(axis);
    axis.getOrAddShapeProperties()
        .setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
    int index = chart.getCTChart().getPlotArea().sizeOfValAxArray() - 1;
    style(chart, chart.getCTChart().getPlotArea().getValAxArray(index).getTitle(), 9, colour);
    return axis;
  }
}
