package org.queuesheet.addin.generate;

import java.util.List;
import java.util.stream.Collectors;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/** The configuration from which Calc learns the functions' names and the wizard's text. */
final class WizardRegistry {
  private WizardRegistry() {}

  static String xcu(List<SheetFunction> functions) {
    String service =
        node(
            Catalog.SERVICE,
            group(
                "AddInFunctions",
                functions.stream().map(WizardRegistry::function).collect(Collectors.joining())));
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
        oor:name="CalcAddIns" oor:package="org.openoffice.Office">
    %s</oor:component-data>
    """
        .formatted(group("AddInInfo", service));
  }

  /** The three names stay identical, or a saved workbook would not bind again. */
  private static String function(SheetFunction function) {
    StringBuilder parameters = new StringBuilder();
    for (int place = 0; place < function.parameters().size(); place++) {
      Parameter parameter = function.parameters().get(place);
      // The wizard takes an underscore in a label for a shortcut key, and hides it.
      String label = parameter.name().replace('_', ' ');
      parameters.append(
          node("a" + place, text("DisplayName", label) + text("Description", parameter.help())));
    }
    return node(
        function.name(),
        text("DisplayName", function.name())
            + text("CompatibilityName", function.name())
            + text("Description", function.summary())
            + "<prop oor:name=\"Category\"><value>Add-In</value></prop>\n"
            + group("Parameters", parameters.toString()));
  }

  private static String group(String name, String content) {
    return "<node oor:name=\"" + name + "\">\n" + content + "</node>\n";
  }

  private static String node(String name, String content) {
    return "<node oor:name=\"" + name + "\" oor:op=\"replace\">\n" + content + "</node>\n";
  }

  private static String text(String property, String value) {
    return "<prop oor:name=\"%s\"><value xml:lang=\"en-US\">%s</value></prop>\n"
        .formatted(property, value.replace("&", "&amp;").replace("<", "&lt;"));
  }
}
