package org.queuesheet.benchmarks;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.container.XIndexAccess;
import com.sun.star.document.MacroExecMode;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A headless Calc that is driven over UNO. */
final class Calc implements AutoCloseable {
  private static final int PATIENCE_TENTHS = 1200;

  private final Process process;
  private final XComponentLoader desktop;

  Calc(Sandbox folder, Path... extensions) throws Exception {
    for (Path extension : extensions) {
      folder.run(folder.office("unopkg", "add", Sandbox.shared(extension)));
    }
    String connection = "socket,host=127.0.0.1,port=" + freePort() + ",tcpNoDelay=1;urp;";
    process =
        folder.office("soffice", "--headless", "--norestore", "--accept=" + connection).start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    desktop =
        queryInterface(
            XComponentLoader.class,
            connect("uno:" + connection + "StarOffice.ServiceManager")
                .createInstance("com.sun.star.frame.Desktop"));
  }

  Object blank() throws Exception {
    return load("private:factory/scalc");
  }

  Object open(Path file) throws Exception {
    return load(Sandbox.shared(file).toUri().toString());
  }

  /** Cells of a document's first sheet. */
  static <T> T cells(Class<T> type, Object document, String range) throws Exception {
    XIndexAccess sheets =
        queryInterface(
            XIndexAccess.class, queryInterface(XSpreadsheetDocument.class, document).getSheets());
    return queryInterface(
        type, queryInterface(XCellRange.class, sheets.getByIndex(0)).getCellRangeByName(range));
  }

  private Object load(String url) throws Exception {
    PropertyValue[] options = {
      option("Hidden", true),
      option("AsTemplate", true),
      option("MacroExecutionMode", MacroExecMode.ALWAYS_EXECUTE_NO_WARN)
    };
    return desktop.loadComponentFromURL(url, "_blank", 0, options);
  }

  private static PropertyValue option(String name, Object value) {
    return new PropertyValue(name, 0, value, PropertyState.DIRECT_VALUE);
  }

  private XMultiServiceFactory connect(String url) throws Exception {
    for (int attempt = 0; attempt < PATIENCE_TENTHS && process.isAlive(); attempt++) {
      try {
        return queryInterface(
            XMultiServiceFactory.class,
            UnoUrlResolver.create(
                    Bootstrap.createInitialComponentContext((Map<String, Object>) null))
                .resolve(url));
      } catch (NoConnectException notYet) {
        Thread.sleep(100);
      }
    }
    throw new IllegalStateException("LibreOffice did not start");
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
