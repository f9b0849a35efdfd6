package org.queuesheet.addin;

import com.sun.star.lang.XServiceInfo;
import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.catalog.Catalog;

/**
 * The UNO service behind every function. It is deliberately no {@code XAddIn}: Calc would then
 * start Java for any document, to ask for names that the registry already gives.
 */
public final class AddIn extends FunctionMethods implements XServiceInfo {

  /** LibreOffice's Java loader looks for this method by name. */
  @SuppressWarnings("checkstyle:MethodName")
  public static @Nullable XSingleComponentFactory __getComponentFactory(String implementation) {
    return implementation.equals(Catalog.SERVICE)
        ? Factory.createComponentFactory(
            AddIn.class, Catalog.SERVICE, new String[] {Catalog.SERVICE})
        : null;
  }

  @Override
  Object call(String name, Object[] declared, Object[] rest) {
    List<Grid> arguments = new ArrayList<>();
    for (Object[] group : List.of(declared, rest)) {
      for (Object argument : group) {
        arguments.add(UnoValues.toGrid(argument));
      }
    }
    return UnoValues.fromGrid(Catalog.find(name).orElseThrow().call(arguments));
  }

  @Override
  public String getImplementationName() {
    return Catalog.SERVICE;
  }

  @Override
  public boolean supportsService(String service) {
    return service.equals(Catalog.SERVICE);
  }

  @Override
  public String[] getSupportedServiceNames() {
    return new String[] {Catalog.SERVICE};
  }
}
