package org.queuesheet.addin.generate;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** The UNO interface with a method per function: in IDL, in Java, and implemented. */
final class UnoInterface {
  private UnoInterface() {}

  /**
   * How an argument is declared. With {@code double}, SUMPRODUCT would silently take one element of
   * a range, and with {@code double[][]} text would silently become 0. The wizard marks exactly the
   * {@code any} arguments as optional.
   */
  private enum Type {
    REQUIRED("sequence< sequence< any > >", "Object[][]"),
    OPTIONAL("any", "Object"),
    REST("sequence< any >", "Object[]");

    private final String idl;
    private final String java;

    Type(String idl, String java) {
      this.idl = idl;
      this.java = java;
    }

    static Type of(SheetFunction function, int place) {
      Parameter parameter = function.parameters().get(place);
      if (parameter.kind() == Parameter.Kind.REST) {
        return REST;
      }
      return parameter.isOptional() ? OPTIONAL : REQUIRED;
    }
  }

  static String idl(List<SheetFunction> functions) {
    return """
    module org { module queuesheet { module addin {
    interface XFunctions : com::sun::star::uno::XInterface {
    %s};
    }; }; };
    """
        .formatted(
            lines(
                functions,
                function ->
                    "  any %s(%s);"
                        .formatted(
                            function.name(),
                            arguments(
                                function.parameters().size(),
                                place -> "[in] " + Type.of(function, place).idl + " a" + place))));
  }

  static String javaInterface(List<SheetFunction> functions) {
    return """
    package org.queuesheet.addin;

    /** Generated from the declarations. */
    public interface XFunctions extends com.sun.star.uno.XInterface {
    %s}
    """
        .formatted(lines(functions, function -> "  " + javaSignature(function) + ";"));
  }

  static String javaMethods(List<SheetFunction> functions) {
    return """
    package org.queuesheet.addin;

    /** Generated from the declarations. */
    public abstract class FunctionMethods extends com.sun.star.lib.uno.helper.WeakBase implements XFunctions {
      abstract Object call(String name, Object[] declared, Object[] rest);

    %s}
    """
        .formatted(lines(functions, UnoInterface::javaMethod));
  }

  private static String javaMethod(SheetFunction function) {
    int last = function.parameters().size() - 1;
    boolean hasRest = Type.of(function, last) == Type.REST;
    return "  @Override public %s { return call(\"%s\", new Object[] {%s}, %s); }"
        .formatted(
            javaSignature(function),
            function.name(),
            arguments(hasRest ? last : last + 1, place -> "a" + place),
            hasRest ? "a" + last : "new Object[0]");
  }

  private static String javaSignature(SheetFunction function) {
    return "Object %s(%s)"
        .formatted(
            function.name(),
            arguments(
                function.parameters().size(),
                place -> Type.of(function, place).java + " a" + place));
  }

  private static String arguments(int count, IntFunction<String> argument) {
    return IntStream.range(0, count).mapToObj(argument).collect(Collectors.joining(", "));
  }

  private static String lines(List<SheetFunction> functions, Function<SheetFunction, String> line) {
    return functions.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
