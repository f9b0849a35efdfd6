package org.queuesheet.benchmarks;

import com.sun.star.lang.XServiceInfo;
import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import com.sun.star.lib.uno.helper.WeakBase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An extension whose one function, IDLE, is declared as ERLANGB is and does nothing. */
public final class IdleAddIn extends WeakBase implements XIdle, XServiceInfo {
  private static final String SERVICE = "Peer";

  /** LibreOffice's Java loader looks for this method by name. */
  @SuppressWarnings("checkstyle:MethodName")
  public static XSingleComponentFactory __getComponentFactory(String implementation) {
    return Factory.createComponentFactory(IdleAddIn.class, SERVICE, new String[] {SERVICE});
  }

  @Override
  public Object idle(Object[][] servers, Object[][] load) {
    return 1.0;
  }

  @Override
  public String getImplementationName() {
    return SERVICE;
  }

  @Override
  public boolean supportsService(String service) {
    return service.equals(SERVICE);
  }

  @Override
  public String[] getSupportedServiceNames() {
    return new String[] {SERVICE};
  }

  static Path pack(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name :
          List.of("META-INF/manifest.xml", "idle.idl", "idle.components", "idle.xcu")) {
        copy("idle/" + name, name, zip);
      }
      zip.putNextEntry(new ZipEntry("idle.jar"));
      Manifest manifest = new Manifest();
      manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
      manifest.getMainAttributes().putValue("RegistrationClassName", IdleAddIn.class.getName());
      JarOutputStream jar = new JarOutputStream(zip, manifest);
      for (Class<?> type : List.of(IdleAddIn.class, XIdle.class)) {
        String name = type.getName().replace('.', '/') + ".class";
        copy(name, name, jar);
      }
      jar.finish();
    }
    return file;
  }

  private static void copy(String resource, String name, ZipOutputStream zip) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    try (InputStream content = IdleAddIn.class.getResourceAsStream("/" + resource)) {
      content.transferTo(zip);
    }
  }
}
