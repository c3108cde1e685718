package workbook.meter.rewrite;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Moves calls into small added methods, which are then rewritten like any other. That is how a
 * method reference comes to be charged and refused like the lambda it stands for.
 */
final class Bridges {
  private final ClassNode owner;
  private final Hierarchy hierarchy;
  private final Map<String, MethodNode> added = new LinkedHashMap<>();

  Bridges(ClassNode owner, Hierarchy hierarchy) {
    this.owner = owner;
    this.hierarchy = hierarchy;
  }

  Collection<MethodNode> added() {
    return added.values();
  }

  /** Bridges the method's references to methods outside the program. */
  void bridgeReferences(MethodNode method) {
    int line = 0;
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LineNumberNode number) {
        line = number.line;
      } else if (node instanceof InvokeDynamicInsnNode dynamic
          && dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
          && dynamic.bsmArgs[1] instanceof Handle target
          && hierarchy.outside(target.getOwner(), target.getName(), target.getDesc()).isPresent()) {
        MethodInsnNode call =
            new MethodInsnNode(
                opcode(target),
                target.getOwner(),
                target.getName(),
                target.getDesc(),
                target.isInterface());
        List<Type> parameters = Body.operands(call);
        Type[] captured = Type.getArgumentTypes(dynamic.desc);
        for (int i = 0; i < captured.length; i++) {
          parameters.set(i, captured[i]);
        }
        MethodNode bridge = bridge(call, parameters, line);
        added.put(bridge.name, bridge);
        dynamic.bsmArgs[1] =
            new Handle(Opcodes.H_INVOKESTATIC, owner.name, bridge.name, bridge.desc, isInterface());
      }
    }
  }

  /** Bridges the method's JDK calls, so that their hooks take no room in the method itself. */
  void bridgeCalls(MethodNode method) {
    for (Body.Site site : new Body(owner, method).sites) {
      if (site.instruction() instanceof MethodInsnNode call
          && call.getOpcode() != Opcodes.INVOKESPECIAL
          && call.owner.startsWith("java/")) {
        MethodNode bridge =
            added.computeIfAbsent(
                call.owner + "." + call.name + call.desc,
                unused ->
                    bridge(
                        (MethodInsnNode) call.clone(Map.of()), Body.operands(call), site.line()));
        method.instructions.set(
            call,
            new MethodInsnNode(
                Opcodes.INVOKESTATIC, owner.name, bridge.name, bridge.desc, isInterface()));
      }
    }
  }

  private MethodNode bridge(MethodInsnNode call, List<Type> parameters, int line) {
    boolean constructs = call.name.equals("<init>");
    Type result = constructs ? Type.getObjectType(call.owner) : Type.getReturnType(call.desc);
    MethodNode bridge =
        new MethodNode(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            "lambda$metered$" + added.size(),
            Type.getMethodDescriptor(result, parameters.toArray(new Type[0])),
            null,
            null);
    LabelNode start = new LabelNode();
    Code code = new Code().add(start).add(new LineNumberNode(line, start));
    if (constructs) {
      code.add(new TypeInsnNode(Opcodes.NEW, call.owner)).op(Opcodes.DUP);
    }
    for (Type parameter : parameters) {
      code.load(parameter, bridge.maxLocals);
      bridge.maxLocals += parameter.getSize();
    }
    bridge.instructions = code.add(call).op(result.getOpcode(Opcodes.IRETURN)).instructions;
    return bridge;
  }

  private boolean isInterface() {
    return (owner.access & Opcodes.ACC_INTERFACE) != 0;
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      default -> Opcodes.INVOKESPECIAL;
    };
  }
}
