package org.queuesheet.addin.menu;

import static org.queuesheet.addin.menu.Uno.as;

import com.sun.star.awt.MessageBoxButtons;
import com.sun.star.awt.MessageBoxType;
import com.sun.star.awt.XMessageBox;
import com.sun.star.awt.XMessageBoxFactory;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XController;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XModel;
import com.sun.star.lang.XComponent;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.table.CellAddress;
import com.sun.star.task.XJobExecutor;
import com.sun.star.task.XStatusIndicator;
import com.sun.star.task.XStatusIndicatorFactory;
import com.sun.star.uno.XComponentContext;
import java.util.Optional;
import java.util.function.Supplier;
import org.queuesheet.sheet.SheetFunction;

/**
 * The service behind the menu. Its entries are {@code service:} URLs, which LibreOffice resolves
 * only on a click. A protocol handler would start Java whenever the menu is drawn.
 */
public final class Menu extends WeakBase implements XJobExecutor {
  public static final String SERVICE = "org.queuesheet.Menu";

  private final XComponentContext context;
  private final XComponentLoader desktop;

  public Menu(XComponentContext context) {
    this.context = context;
    desktop = service(context, XComponentLoader.class, "com.sun.star.frame.Desktop");
  }

  @Override
  public void trigger(String command) {
    XModel document = as(XModel.class, as(XDesktop.class, desktop).getCurrentComponent());
    XController view = document.getCurrentController();
    try {
      switch (command) {
        case "explain" -> tell(view, "Explain This Cell", () -> explain(document, cursor(view)));
        case "repair" -> tell(view, "Repair Formulas", () -> Repair.of(document));
        case "reference" ->
            Reference.open(
                context, desktop, cursor(view).flatMap(cell -> functionIn(document, cell)));
        default -> throw new IllegalArgumentException("There is no command " + command);
      }
    } catch (com.sun.star.uno.Exception | RuntimeException | OutOfMemoryError e) {
      // LibreOffice would drop it in silence.
      show(view, MessageBoxType.ERRORBOX, "Queuesheet", "The command could not be finished: " + e);
    }
  }

  private String explain(XModel document, Optional<CellAddress> cursor) {
    return cursor
        .map(cell -> Explanation.of(desktop, document, cell))
        .orElse("Close the print preview, and select a cell.");
  }

  /**
   * The active cell, which need not be the first of a selection. Only the view's saved state tells
   * it: the zoom, the sheet, the tab bar, and then for each sheet a list that starts with the cell.
   */
  private static Optional<CellAddress> cursor(XController view) {
    if (as(XSpreadsheetView.class, view) == null) {
      return Optional.empty();
    }
    String[] state = view.getViewData().toString().split(";", -1);
    short sheet = Short.parseShort(state[1]);
    String[] place = state[3 + sheet].split("[/+]", -1);
    return Optional.of(
        new CellAddress(sheet, Integer.parseInt(place[0]), Integer.parseInt(place[1])));
  }

  private static Optional<SheetFunction> functionIn(XModel document, CellAddress cell) {
    String formula =
        new Book(document).cell(Area.cell(cell.Sheet, cell.Row, cell.Column)).getFormula();
    return new Formula(formula)
        .calls().stream().flatMap(call -> call.function().stream()).findFirst();
  }

  private void tell(XController view, String title, Supplier<String> work) {
    XStatusIndicator status =
        as(XStatusIndicatorFactory.class, view.getFrame()).createStatusIndicator();
    status.start(title + "…", 0);
    String message;
    try {
      message = work.get();
    } finally {
      status.end();
    }
    show(view, MessageBoxType.INFOBOX, title, message);
  }

  private void show(XController view, MessageBoxType type, String title, String message) {
    XWindowPeer window = as(XWindowPeer.class, view.getFrame().getContainerWindow());
    XMessageBox box =
        service(context, XMessageBoxFactory.class, "com.sun.star.awt.Toolkit")
            .createMessageBox(window, type, MessageBoxButtons.BUTTONS_OK, title, message);
    box.execute();
    as(XComponent.class, box).dispose();
  }

  private static <T> T service(XComponentContext context, Class<T> type, String name) {
    return as(
        type, Uno.get(() -> context.getServiceManager().createInstanceWithContext(name, context)));
  }
}
