package org.queuesheet.addin.menu;

import static org.queuesheet.addin.menu.Uno.as;

import com.sun.star.container.XNameAccess;
import com.sun.star.document.XEmbeddedScripts;
import com.sun.star.script.XLibraryContainer;
import com.sun.star.script.XLibraryContainerPassword;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The Basic functions in a document. One may share a name with ours, and mean something else. */
final class Macros {
  private static final Pattern DECLARATION =
      Pattern.compile("(?im)^[ \\t]*(?:(?:public|private|static)[ \\t]+)*function[ \\t]+(\\w+)");

  private final Set<String> functions = new HashSet<>();

  Macros(Book book) {
    XLibraryContainer libraries =
        as(
            XLibraryContainer.class,
            as(XEmbeddedScripts.class, book.document()).getBasicLibraries());
    for (String library : libraries == null ? new String[0] : libraries.getElementNames()) {
      functions.addAll(Uno.get(() -> declaredIn(libraries, library)));
    }
  }

  /** Whether a call that looks like one of ours belongs to a macro or to another file. */
  boolean claim(Formula.Call call) {
    return call.isUnbound()
        && (call.isForeign()
            || functions.contains(
                call.name().text().toUpperCase(Locale.ROOT).replace("_XLUDF.", "")));
  }

  private static Set<String> declaredIn(XLibraryContainer libraries, String library)
      throws com.sun.star.uno.Exception {
    Set<String> declared = new HashSet<>();
    XLibraryContainerPassword passwords = as(XLibraryContainerPassword.class, libraries);
    if (passwords.isLibraryPasswordProtected(library)
        && !passwords.isLibraryPasswordVerified(library)) {
      return declared;
    }
    libraries.loadLibrary(library);
    XNameAccess modules = as(XNameAccess.class, libraries.getByName(library));
    for (String module : modules.getElementNames()) {
      DECLARATION
          .matcher(modules.getByName(module).toString())
          .results()
          .forEach(match -> declared.add(match.group(1).toUpperCase(Locale.ROOT)));
    }
    return declared;
  }
}
