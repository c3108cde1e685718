package workbook.meter.rewrite;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A short run of instructions to insert, written as a chain of calls. */
final class Code {
  final InsnList instructions = new InsnList();

  Code add(AbstractInsnNode instruction) {
    instructions.add(instruction);
    return this;
  }

  Code op(int opcode) {
    return add(new InsnNode(opcode));
  }

  Code push(int value) {
    if (value >= -1 && value <= 5) {
      return op(Opcodes.ICONST_0 + value);
    }
    return add(
        value == (short) value ? new IntInsnNode(Opcodes.SIPUSH, value) : new LdcInsnNode(value));
  }

  Code constant(Object value) {
    return add(new LdcInsnNode(value));
  }

  Code load(Type type, int slot) {
    return add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot));
  }

  Code store(Type type, int slot) {
    return add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot));
  }

  /** Calls the one public static method of that name. */
  Code call(Class<?> owner, String name) {
    return add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(owner),
            name,
            descriptor(owner, name),
            false));
  }

  static String descriptor(Class<?> owner, String name) {
    return DESCRIPTORS.get(owner).get(name);
  }

  /** The names of a class's public static methods. */
  static Set<String> methodsOf(Class<?> owner) {
    return DESCRIPTORS.get(owner).keySet();
  }

  static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  private static final ClassValue<Map<String, String>> DESCRIPTORS =
      new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
          Map<String, String> descriptors = new HashMap<>();
          for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())) {
              descriptors.put(method.getName(), Type.getMethodDescriptor(method));
            }
          }
          return descriptors;
        }
      };
}
