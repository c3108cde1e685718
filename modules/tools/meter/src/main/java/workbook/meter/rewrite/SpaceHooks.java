package workbook.meter.rewrite;

import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import workbook.meter.runtime.Space;

/** Makes a method tell {@link Space} which objects it holds and when it allocates. */
final class SpaceHooks implements Hooks {
  /** Calls that are common in inner loops and allocate nothing. */
  private static final Set<String> READS =
      Set.of(
          "charAt",
          "length",
          "size",
          "isEmpty",
          "get",
          "hasNext",
          "next",
          "min",
          "max",
          "abs",
          "equals",
          "intValue",
          "longValue",
          "charValue");

  private static final Type OBJECT = Type.getType(Object.class);

  private final Body body;
  private final Hierarchy hierarchy;

  SpaceHooks(Body body, Hierarchy hierarchy) {
    this.body = body;
    this.hierarchy = hierarchy;
  }

  @Override
  public void aroundCharges() {
    boolean constructing = body.method.name.equals("<init>");
    enter(constructing);
    releaseOutOfScope();
    int unfinished = 0;
    for (Body.Site site : body.sites) {
      AbstractInsnNode instruction = site.instruction();
      unfinished += instruction.getOpcode() == Opcodes.NEW ? 1 : 0;
      if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
        boolean onThis = unfinished-- == 0 && constructing;
        body.after(site, onThis ? local(new Code(), 0, "hold") : report(false, "made"));
      }
      watch(site, instruction);
    }
  }

  private void enter(boolean constructing) {
    Code code = body.depth(new Code()).push(body.pendingSlot);
    code.constant(Type.getObjectType(body.owner.name)).call(Space.class, "enter");
    if (!body.isStatic() && !constructing) {
      local(code, 0, "hold");
    }
    int slot = body.isStatic() ? 0 : 1;
    for (Type parameter : Type.getArgumentTypes(body.method.desc)) {
      if (Code.isReference(parameter)) {
        local(code, slot, "argument");
      }
      slot += parameter.getSize();
    }
    body.atStart(code);
  }

  private void watch(Body.Site site, AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode == Opcodes.ASTORE) {
      body.after(site, local(new Code(), ((VarInsnNode) instruction).var, "hold"));
    } else if (opcode == Opcodes.PUTSTATIC) {
      holdStatic(body, site);
    } else if (Body.isReturn(instruction)) {
      body.before(site, report(opcode == Opcodes.ARETURN, "exit"));
    } else if (Charges.makesArray(instruction)) {
      body.after(site, report(true, "made"));
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      around(site, dynamic.desc);
    } else if (instruction instanceof MethodInsnNode call
        && !body.isFree(site)
        && !(call.owner.startsWith("java/") && READS.contains(call.name))
        && hierarchy.outside(call.owner, call.name, call.desc).isPresent()) {
      around(site, call.desc);
    }
  }

  /** Adds the hook for a store to a static field, if the instruction is one. */
  static void holdStatic(Body body, Body.Site site) {
    if (site.instruction() instanceof FieldInsnNode field
        && field.getOpcode() == Opcodes.PUTSTATIC
        && Code.isReference(Type.getType(field.desc))) {
      Code code = new Code().op(Opcodes.DUP).constant(Type.getObjectType(body.owner.name));
      code.constant(field.owner + "." + field.name).call(Space.class, "holdStatic");
      body.before(site, code);
    }
  }

  private void around(Body.Site site, String descriptor) {
    body.before(site, new Code().call(Space.class, "calling"));
    body.after(site, report(Code.isReference(Type.getReturnType(descriptor)), "called"));
  }

  /** The compiler's frames say which variables are in scope wherever control flow joins. */
  private void releaseOutOfScope() {
    long stored = 0;
    for (Body.Site site : body.sites) {
      if (site.instruction() instanceof VarInsnNode store && store.getOpcode() == Opcodes.ASTORE) {
        stored |= 1L << store.var;
      }
    }
    for (Body.Site site : body.sites) {
      long inScope = site.frame() == null ? -1 : references(site.frame());
      if ((stored & ~inScope) != 0) {
        body.before(site, body.depth(new Code()).constant(inScope).call(Space.class, "keepOnly"));
      }
    }
  }

  private static long references(FrameNode frame) {
    long references = 0;
    int slot = 0;
    for (Object type : frame.local) {
      references |= type instanceof String ? 1L << slot : 0;
      slot += Body.slotsOf(type);
    }
    return references;
  }

  private Code local(Code code, int slot, String hook) {
    return body.depth(code.load(OBJECT, slot)).push(slot).call(Space.class, hook);
  }

  /** Calls a hook with the object on top of the stack, or with null. */
  private Code report(boolean topOfStack, String hook) {
    Code code = new Code().op(topOfStack ? Opcodes.DUP : Opcodes.ACONST_NULL);
    return body.depth(code).call(Space.class, hook);
  }
}
