package org.queuesheet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a program can name in the packages that the manual calls public. */
final class JavaApi {
  static final Path MANUAL = Path.of("..", "docs", "java.md");

  /** Left off the names, as java.lang is, to keep the lines readable. */
  static final String PREFIX = "org.queuesheet.";

  private static final Pattern LISTED = Pattern.compile("(?m)^\\| `(org\\.queuesheet[.a-z]*)` \\|");

  private JavaApi() {}

  static List<String> packages() throws IOException {
    return LISTED.matcher(Files.readString(MANUAL)).results().map(row -> row.group(1)).toList();
  }

  static List<String> signatures() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String name : packages()) {
      List<Class<?>> types = typesIn(name);
      assertThat(types).as("The public types of " + name).isNotEmpty();
      for (Class<?> type : types) {
        describe(type).forEach(fact -> lines.add(shorten(type.getName() + ": " + fact)));
      }
    }
    return lines;
  }

  private static List<Class<?>> typesIn(String name) throws IOException {
    String module = name.startsWith(PREFIX + "models") ? "functions" : "poi-batch";
    try (Stream<Path> files =
        Files.list(Path.of("..", module, "src/main/java", name.replace('.', '/')))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.matches("\\w+\\.java"))
          .map(file -> name + "." + file.replace(".java", ""))
          .map(type -> Class.forName(JavaApi.class.getModule(), type))
          .flatMap(type -> Stream.<Class<?>>of(type.getNestMembers()))
          .filter(JavaApi::isVisible)
          .toList();
    }
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  /** Inherited members count, so that moving one up into a hidden class changes nothing. */
  private static Stream<String> describe(Class<?> type) {
    return Stream.of(
            Stream.of(kind(type)),
            supertypes(type).distinct().map(parent -> "is a " + parent.getTypeName()),
            Stream.of(type.getConstructors()).map(made -> "new" + parameters(made)),
            Stream.of(type.getFields()).filter(JavaApi::isOurs).map(JavaApi::field),
            Stream.of(type.getMethods())
                .filter(method -> isOurs(method) && !isOfEveryObjectOrEnum(method))
                .map(JavaApi::method))
        .flatMap(facts -> facts);
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isSealed() ? "sealed interface" : "interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    return Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> !List.of(Object.class, Enum.class, Record.class).contains(parent))
        .<Class<?>>flatMap(
            parent ->
                parent.getName().startsWith(PREFIX)
                    ? Stream.concat(Stream.of(parent), supertypes(parent))
                    : Stream.of(parent))
        .filter(parent -> isVisible(parent) && !parent.getName().contains(".internal."));
  }

  private static boolean isOurs(Member member) {
    return member.getDeclaringClass().getName().startsWith(PREFIX);
  }

  private static boolean isOfEveryObjectOrEnum(Method method) {
    String call = shorten(method.getName() + parameters(method));
    return List.of("equals(Object)", "hashCode()", "toString()").contains(call)
        || (method.getDeclaringClass().isEnum()
            && List.of("values()", "valueOf(String)").contains(call));
  }

  private static String field(Field field) {
    return field.isEnumConstant()
        ? field.getName()
        : modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName();
  }

  private static String method(Method method) {
    return modifiers(method)
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String modifiers(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String parameters(Executable code) {
    String list = names(code.getGenericParameterTypes());
    String thrown = names(code.getGenericExceptionTypes());
    return "("
        + (code.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static String shorten(String line) {
    return line.replace(PREFIX, "").replaceAll("java\\.lang\\.(?=[A-Z])", "").replace('$', '.');
  }
}
