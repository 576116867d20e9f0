package org.matchgrid.cli.released;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matchgrid.core.testing.SharedData;

/**
 * Lists the public types and members outside {@code internal} packages, one fact a line. Members
 * are listed where they are inherited too, so one may move up to a supertype.
 */
final class JavaSurface {
  private JavaSurface() {}

  static SortedSet<String> list() throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass found : new ClassFileImporter().importPackages("org.matchgrid")) {
      Path source = sourceOf(found);
      if (found.getPackageName().contains(".internal") || Files.notExists(source)) {
        continue;
      }
      Class<?> type = found.reflect();
      if (isPublic(type)) {
        facts(type).forEach(fact -> lines.add(shortened(type.getName() + ": " + fact)));
        if (type.isInterface() && !type.isSealed() && !forbidsImplementing(source, type)) {
          lines.add(shortened(type.getName() + ": is implemented by " + abstractMethods(type)));
        }
      }
    }
    return lines;
  }

  /** Test classes have no file there. */
  private static Path sourceOf(JavaClass type) {
    String module = type.getPackageName().split("\\.")[2];
    String file = type.getName().replaceAll("\\$.*", "").replace('.', '/') + ".java";
    return SharedData.root().resolve("modules/" + module + "/src/main/java/" + file);
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  private static Stream<String> facts(Class<?> type) {
    return Stream.of(
            Stream.of(type.isInterface() ? "interface" : "class"),
            supertypes(type).map(parent -> "is a " + parent.getName()),
            Stream.of(type.getConstructors()).map(made -> "new" + parameters(made)),
            Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("org.matchgrid"))
                .filter(method -> !method.isSynthetic())
                .map(
                    method -> declared(method, method.getGenericReturnType()) + parameters(method)),
            Stream.of(type.getFields()).map(field -> declared(field, field.getGenericType())))
        .flatMap(lines -> lines);
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
        .filter(parent -> parent != Object.class && !parent.getName().contains(".internal"))
        .filter(parent -> !parent.getName().startsWith("java.lang.constant"));
  }

  private static String declared(Member member, Type type) {
    String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
    return prefix + type.getTypeName() + " " + member.getName();
  }

  private static String parameters(Executable called) {
    String taken =
        Stream.of(called.getGenericParameterTypes()).map(Type::getTypeName).collect(joining(", "));
    return "("
        + taken
        + (called.isVarArgs() ? " as varargs)" : ")")
        + Stream.of(called.getExceptionTypes())
            .map(thrown -> " throws " + thrown.getName())
            .collect(joining());
  }

  /** All on one line, so that one more abstract method makes the line untrue. */
  private static String abstractMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map((Method method) -> method.getName() + parameters(method))
        .sorted()
        .collect(joining(" and "));
  }

  private static boolean forbidsImplementing(Path source, Class<?> type) throws IOException {
    String text = Files.readString(source).replaceAll("\\s+(\\*(?!/)\\s*)*", " ");
    String promise = "Do not implement it\\.(?:(?!\\*/).)*\\*/[^{;]*interface ";
    return Pattern.compile(promise + type.getSimpleName() + "\\b").matcher(text).find();
  }

  private static String shortened(String line) {
    return line.replace("org.matchgrid.", "").replace("java.lang.", "");
  }
}
