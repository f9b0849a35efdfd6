package org.queuesheet.addin;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import org.jspecify.annotations.Nullable;
import org.queuesheet.addin.menu.Menu;

/** The jar's entry point: the services that {@code queuesheet.components} lists. */
public final class Components {
  private Components() {}

  /** LibreOffice's Java loader looks for this method by name. */
  @SuppressWarnings("checkstyle:MethodName")
  public static @Nullable XSingleComponentFactory __getComponentFactory(String implementation) {
    return implementation.equals(Menu.SERVICE)
        ? Factory.createComponentFactory(Menu.class, Menu.SERVICE, new String[] {Menu.SERVICE})
        : AddIn.__getComponentFactory(implementation);
  }
}
