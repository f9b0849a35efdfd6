package org.queuesheet.batch.office;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.parts.Parts;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.XmlReader;

/** The settings of an ods file that change its results, and that a conversion to xlsx drops. */
public final class OdsSettings {
  private static final String OPTIONS = "Tools > Options > LibreOffice Calc > Calculate";
  private static final Set<String> MATCHING =
      Set.of(
          ("AVERAGEIF AVERAGEIFS COUNTIF COUNTIFS DAVERAGE DCOUNT DCOUNTA DGET DMAX DMIN DPRODUCT"
                  + " DSTDEV DSTDEVP DSUM DVAR DVARP HLOOKUP LOOKUP MATCH MAXIFS MINIFS SEARCH"
                  + " SUMIF SUMIFS VLOOKUP XLOOKUP XMATCH")
              .split(" ", -1));
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern PATTERN_SIGN = Pattern.compile("[*?|\\[^\\\\]|\\.\\+");

  private final Map<String, String> settings = new HashMap<>();

  public OdsSettings(Parts parts) throws IOException {
    try (InputStream content = parts.open("content.xml")) {
      XMLStreamReader in = XmlReader.events(content);
      // The settings stand before the first sheet.
      while (in.hasNext() && !opens(in, "table")) {
        in.next();
        for (int i = 0; opens(in, "calculation-settings") && i < in.getAttributeCount(); i++) {
          settings.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
        }
      }
    } catch (XMLStreamException e) {
      throw new BadInputException("It is damaged: its part content.xml is not well-formed XML.");
    }
  }

  /** What would calculate differently in the converted workbook. */
  public List<Finding> lostIn(Workbook converted) {
    List<Finding> findings = new ArrayList<>();
    if (is("precision-as-shown", "true")) {
      findings.add(Finding.PRECISION_AS_SHOWN);
    }
    if (is("use-wildcards", "true") && !is("search-criteria-must-apply-to-whole-cell", "false")) {
      return findings;
    }
    Set<Formula> seen = new HashSet<>();
    List<String> matching = new ArrayList<>();
    converted.forEachFormula(
        (cell, formula) -> {
          if (seen.add(formula) && formula.text().calls(MATCHING)) {
            matching.add(converted.describe(cell));
            if (!is("use-wildcards", "true") && hasPattern(formula.text())) {
              findings.add(patternLost(converted.describe(cell)));
            }
          }
        });
    matching.stream().limit(1).map(this::matchingChanged).forEach(findings::add);
    return findings;
  }

  private Finding patternLost(String cell) {
    return new Finding(
        Finding.Severity.STOPS,
        cell,
        "Its text is %s in this ods file, but would be a wildcard pattern in an xlsx one. Enable wildcards under %s, and write it for those."
            .formatted(usesRegularExpressions() ? "a regular expression" : "plain text", OPTIONS));
  }

  private Finding matchingChanged(String cell) {
    String way = usesRegularExpressions() ? "as regular expressions" : "without wildcards";
    return new Finding(
        Finding.Severity.MISLEADS,
        cell,
        "This ods file matches text conditions and look-up keys %s. The filled xlsx matches whole cells, with wildcards. To see the same in Calc, choose that under %s."
            .formatted(is("use-wildcards", "true") ? "against part of a cell" : way, OPTIONS));
  }

  private boolean usesRegularExpressions() {
    return !is("use-regular-expressions", "false");
  }

  private boolean is(String setting, String value) {
    return value.equals(settings.get(setting));
  }

  private static boolean hasPattern(FormulaText formula) {
    return QUOTED
        .matcher(formula.toString())
        .results()
        .anyMatch(text -> PATTERN_SIGN.matcher(text.group()).find());
  }

  private static boolean opens(XMLStreamReader in, String element) {
    return in.isStartElement() && in.getLocalName().equals(element);
  }
}
