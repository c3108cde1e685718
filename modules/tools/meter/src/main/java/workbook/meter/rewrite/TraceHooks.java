package workbook.meter.rewrite;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import workbook.meter.runtime.Trace;

/** Makes a method report its arguments and its result to the {@link Trace}. */
final class TraceHooks implements Hooks {
  private final Body body;

  TraceHooks(Body body) {
    this.body = body;
  }

  /** Constructors, accessors and what the compiler adds would only clutter the tree. */
  static boolean shows(Body body, Hierarchy hierarchy) {
    MethodNode method = body.method;
    return (method.access & Opcodes.ACC_SYNTHETIC) == 0
        && !method.name.startsWith("<")
        && !hierarchy.isAccessor(body.owner.name, method.name, method.desc);
  }

  @Override
  public void beforeCounts() {
    Set<AbstractInsnNode> handlers = new HashSet<>();
    for (TryCatchBlockNode block : body.method.tryCatchBlocks) {
      handlers.add(Body.next(block.handler));
    }
    for (Body.Site site : body.sites) {
      if (handlers.contains(site.instruction())) {
        body.before(site, body.depth(new Code()).call(Trace.class, "caught"));
      }
    }
  }

  @Override
  public void aroundCharges() {
    enter();
    Type result = Type.getReturnType(body.method.desc);
    for (Body.Site site : body.sites) {
      if (site.instruction().getOpcode() == Opcodes.RETURN) {
        body.before(site, body.depth(new Code()).call(Trace.class, "exitVoid"));
      } else if (Body.isReturn(site.instruction())) {
        Code code = new Code().op(result.getSize() == 1 ? Opcodes.DUP : Opcodes.DUP2);
        body.before(site, body.depth(box(code, result)).call(Trace.class, "exit"));
      }
    }
  }

  private void enter() {
    Type[] parameters = Type.getArgumentTypes(body.method.desc);
    Code code = body.depth(new Code()).constant(body.method.name).push(parameters.length);
    code.add(new TypeInsnNode(Opcodes.ANEWARRAY, "java/lang/Object"));
    int slot = body.isStatic() ? 0 : 1;
    for (int i = 0; i < parameters.length; i++) {
      code.op(Opcodes.DUP).push(i).load(parameters[i], slot);
      box(code, parameters[i]).op(Opcodes.AASTORE);
      slot += parameters[i].getSize();
    }
    body.atStart(code.call(Trace.class, "enter"));
  }

  private static Code box(Code code, Type type) {
    if (Code.isReference(type)) {
      return code;
    }
    String name = type.getClassName();
    String box =
        switch (name) {
          case "int" -> "java/lang/Integer";
          case "char" -> "java/lang/Character";
          default -> "java/lang/" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        };
    String descriptor = Type.getMethodDescriptor(Type.getObjectType(box), type);
    return code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, box, "valueOf", descriptor, false));
  }
}
