package workbook.meter.jdk;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.objectweb.asm.Type;

/**
 * A method, constructor or field, as some code names it.
 *
 * @param owner the binary name of the class it is reached through
 * @param type that class, or null if it has not been loaded
 */
public record Member(String owner, Class<?> type, String name, String descriptor) {
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  /** Names a member, loading its class only if that is part of the JDK. */
  public static Member of(String owner, String name, String descriptor) {
    return new Member(owner, null, name, descriptor).loadedBy(PLATFORM);
  }

  /** Whether a class is part of the JDK. */
  public static boolean inJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == PLATFORM;
  }

  /** Whether the owner is part of the JDK. */
  public boolean inJdk() {
    return type != null && inJdk(type);
  }

  /** Whether the type is, extends or implements the one with the given binary name. */
  public static boolean isA(Class<?> type, String name) {
    if (type == null) {
      return false;
    }
    if (type.getName().equals(name) || name.equals("java.lang.Object")) {
      return true;
    }
    for (Class<?> implemented : type.getInterfaces()) {
      if (isA(implemented, name)) {
        return true;
      }
    }
    return isA(type.getSuperclass(), name);
  }

  /** This member with its class loaded but not initialised, if the loader has it. */
  public Member loadedBy(ClassLoader loader) {
    try {
      return new Member(owner, Class.forName(owner, false, loader), name, descriptor);
    } catch (ClassNotFoundException | LinkageError e) {
      return this;
    }
  }

  /** The name, which is "new" for a constructor. */
  public String sourceName() {
    return name.equals("<init>") ? "new" : name;
  }

  /** The number of parameters, which is -1 for a field. */
  public int arity() {
    return descriptor.startsWith("(") ? Type.getArgumentCount(descriptor) : -1;
  }

  /** The name with simple parameter types, such as {@code add(int,Object)}. */
  public String signature() {
    if (!descriptor.startsWith("(")) {
      return name;
    }
    StringJoiner signature = new StringJoiner(",", sourceName().concat("("), ")");
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      signature.add(simple(parameter.getClassName()));
    }
    return signature.toString();
  }

  /** The call as the JDK's documentation writes it, such as {@code List.add(int, E)}. */
  public String documented() {
    Method method = method();
    if (method == null) {
      String signature = signature().replace(",", ", ");
      return this + signature.substring(sourceName().length());
    }
    StringJoiner text = new StringJoiner(", ", this + "(", ")");
    for (var parameter : method.getGenericParameterTypes()) {
      text.add(simple(parameter.getTypeName().replaceAll("<.*>", "")));
    }
    return text.toString();
  }

  /** The public or inherited method that this names, or null. */
  public Method method() {
    List<Method> candidates = new ArrayList<>();
    if (type != null) {
      candidates.addAll(List.of(type.getMethods()));
    }
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      for (Method declared : c.getDeclaredMethods()) {
        if (Modifier.isProtected(declared.getModifiers())) {
          candidates.add(declared);
        }
      }
    }
    for (Method method : candidates) {
      if (method.getName().equals(name) && Type.getMethodDescriptor(method).equals(descriptor)) {
        return method;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return name.equals("<init>") ? "new " + simple(owner) : simple(owner) + "." + name;
  }

  private static String simple(String className) {
    return className.substring(className.lastIndexOf('.') + 1).replace('$', '.');
  }
}
