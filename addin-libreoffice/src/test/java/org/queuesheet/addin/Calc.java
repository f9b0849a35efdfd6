package org.queuesheet.addin;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A real headless LibreOffice with a private profile. Where it cannot start, tests fail. */
final class Calc implements AutoCloseable {
  static final Path EXTENSION = Path.of("target", "queuesheet.oxt");

  /** The pom's. */
  static final String VERSION = System.getProperty("queuesheet.version");

  private static final int PATIENCE_TENTHS = 1200;
  private static Calc shared;

  private final Sandbox sandbox = new Sandbox();
  private final Process process;
  private final XMultiServiceFactory services;

  Calc(boolean withExtension) throws Exception {
    this(withExtension, "C.UTF-8");
  }

  /** The locale, such as {@code de_DE.UTF-8}, sets the separators in formulas. */
  Calc(boolean withExtension, String locale) throws Exception {
    String profile = "-env:UserInstallation=" + sandbox.file("profile").toUri();
    if (withExtension) {
      String unopkg = Path.of(Sandbox.SOFFICE).resolveSibling("unopkg").toString();
      Sandbox.Run added =
          sandbox.run(
              Map.of(),
              unopkg,
              "add",
              profile,
              sandbox.copyIn(EXTENSION, "queuesheet.oxt").toString());
      if (added.status() != 0) {
        throw new IllegalStateException("unopkg failed: " + added.output());
      }
    }
    String connection = "socket,host=127.0.0.1,port=" + freePort() + ",tcpNoDelay=1;urp;";
    process =
        sandbox.start(
            sandbox.file("soffice.log"),
            Map.of("LANG", locale),
            Sandbox.SOFFICE,
            profile,
            "--headless",
            "--norestore",
            "--accept=" + connection);
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    services = connect("uno:" + connection + "StarOffice.ServiceManager");
  }

  /** One Calc with the extension, for all tests. */
  static synchronized Calc get() throws Exception {
    if (shared == null) {
      shared = new Calc(true);
    }
    return shared;
  }

  /** A place that both the test and Calc can write. */
  Path file(String name) {
    return sandbox.file(name);
  }

  <T> T service(Class<T> type, String name) throws Exception {
    return UnoRuntime.queryInterface(type, services.createInstance(name));
  }

  XComponentContext context() throws Exception {
    return UnoRuntime.queryInterface(
        XComponentContext.class,
        UnoRuntime.queryInterface(XPropertySet.class, services).getPropertyValue("DefaultContext"));
  }

  XComponentLoader desktop() throws Exception {
    return service(XComponentLoader.class, "com.sun.star.frame.Desktop");
  }

  /** Whether LibreOffice has loaded a Java virtual machine. */
  boolean runsJava() throws Exception {
    for (ProcessHandle child : process.descendants().toList()) {
      if (child.info().command().orElse("").endsWith("soffice.bin")) {
        return Files.readString(Path.of("/proc", child.pid() + "", "maps")).contains("libjvm.so");
      }
    }
    throw new IllegalStateException("soffice.bin is not running");
  }

  Document blank() throws Exception {
    return load("private:factory/scalc");
  }

  Document open(Path file) throws Exception {
    return load(
        (Files.getOwner(file).getName().equals(System.getProperty("user.name"))
                ? Sandbox.share(file)
                : file)
            .toUri()
            .toString());
  }

  private Document load(String url) throws Exception {
    // As a template, a file opens for editing even where another user owns it.
    PropertyValue[] options = {
      Document.option("Hidden", true), Document.option("AsTemplate", true)
    };
    return new Document(desktop().loadComponentFromURL(url, "_blank", 0, options));
  }

  private XMultiServiceFactory connect(String url) throws Exception {
    for (int attempt = 0; attempt < PATIENCE_TENTHS && process.isAlive(); attempt++) {
      try {
        return UnoRuntime.queryInterface(
            XMultiServiceFactory.class,
            UnoUrlResolver.create(
                    Bootstrap.createInitialComponentContext((Map<String, Object>) null))
                .resolve(url));
      } catch (NoConnectException notYet) {
        Thread.sleep(100);
      }
    }
    throw new IllegalStateException(
        "LibreOffice did not start: " + Files.readString(sandbox.file("soffice.log")));
  }

  private static int freePort() throws Exception {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() {
    Sandbox.stop(process);
    sandbox.close();
  }
}
