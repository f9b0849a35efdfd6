package org.queuesheet.addin.menu;

import static org.queuesheet.addin.menu.Uno.as;

import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XController;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XTitle;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XViewPane;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifiable;
import com.sun.star.view.XSelectionSupplier;
import java.util.Map;
import java.util.Optional;
import org.queuesheet.sheet.SheetFunction;

/**
 * Opens the function reference. It is a spreadsheet, since Calc is the one viewer that is sure to
 * be there, and a new untitled one, so that its examples can be tried out.
 */
final class Reference {
  private static final String EXTENSION = "org.queuesheet";

  private Reference() {}

  static void open(XComponentContext context, XComponentLoader loader, Optional<SheetFunction> at)
      throws com.sun.star.uno.Exception {
    String folder = PackageInformationProvider.get(context).getPackageLocation(EXTENSION);
    Object document =
        loader.loadComponentFromURL(
            folder + "/reference.fods", "_blank", 0, Uno.options(Map.of("AsTemplate", true)));
    as(XTitle.class, document).setTitle("Queuesheet function reference");
    XController view = as(XModel.class, document).getCurrentController();
    Optional<XCellRange> entry =
        at.flatMap(function -> new Names(new Book(document)).find("about_" + function.name(), 0))
            .map(name -> as(XCellRangeReferrer.class, name).getReferredCells());
    if (entry.isPresent()) {
      as(XSelectionSupplier.class, view).select(entry.get());
      as(XViewPane.class, view).setFirstVisibleRow(Book.areaOf(entry.get()).top());
    }
    // Or closing it would ask whether to save.
    as(XModifiable.class, document).setModified(false);
  }
}
