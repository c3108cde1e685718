package workbook.meter.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A method being rewritten, with its instructions as the compiler left them. */
final class Body {
  /** An original instruction, its source line, and its frame if control can jump to it. */
  record Site(AbstractInsnNode instruction, int line, FrameNode frame) {}

  final ClassNode owner;
  final MethodNode method;
  final List<Site> sites = new ArrayList<>();

  /** The added local variable that holds steps taken but not yet reported. */
  final int pendingSlot;

  /** The added local variable that holds the method's depth. Slots above it are scratch. */
  final int depthSlot;

  private final Map<LabelNode, AbstractInsnNode> allocations = new HashMap<>();

  private final Set<AbstractInsnNode> free;

  Body(ClassNode owner, MethodNode method) {
    this(owner, method, Set.of());
  }

  /** Takes a method in which some instructions are not to be charged. */
  Body(ClassNode owner, MethodNode method, Set<AbstractInsnNode> free) {
    this.free = free;
    this.owner = owner;
    this.method = method;
    this.pendingSlot = method.maxLocals;
    this.depthSlot = pendingSlot + 1;
    int line = 0;
    FrameNode frame = null;
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LineNumberNode number) {
        line = number.line;
      } else if (node instanceof LabelNode label
          && next(label) != null
          && next(label).getOpcode() == Opcodes.NEW) {
        allocations.put(label, next(label));
      } else if (node instanceof FrameNode known) {
        frame = known;
      } else if (node.getOpcode() >= 0) {
        sites.add(new Site(node, line, frame));
        frame = null;
      }
    }
  }

  /** The first real instruction at or after a node, or null. */
  static AbstractInsnNode next(AbstractInsnNode node) {
    AbstractInsnNode at = node;
    while (at != null && at.getOpcode() < 0) {
      at = at.getNext();
    }
    return at;
  }

  static boolean isReturn(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
  }

  /** The local variable slots that a type in a frame takes. */
  static int slotsOf(Object type) {
    return Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
  }

  boolean isFree(Site site) {
    return free.contains(site.instruction());
  }

  String file() {
    return owner.sourceFile == null ? owner.name.replace('/', '.') : owner.sourceFile;
  }

  String place(Site site) {
    return site.line() > 0 ? file() + ":" + site.line() : file();
  }

  boolean isStatic() {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }

  Code depth(Code code) {
    return code.load(Type.INT_TYPE, depthSlot);
  }

  void before(Site site, Code code) {
    method.instructions.insertBefore(site.instruction(), code.instructions);
  }

  void after(Site site, Code code) {
    method.instructions.insert(site.instruction(), code.instructions);
  }

  /** Inserts code that runs once on entry, ahead of any inserted earlier. */
  void atStart(Code code) {
    method.instructions.insert(code.instructions);
  }

  /** Moves the top of the stack to scratch variables, and returns their slots. */
  int[] spill(Code code, List<Type> types) {
    int[] slots = new int[types.size()];
    int slot = depthSlot + 1;
    for (int i = types.size() - 1; i >= 0; i--) {
      slots[i] = slot;
      code.store(types.get(i), slot);
      slot += types.get(i).getSize();
    }
    return slots;
  }

  /** Pushes back what {@link #spill} moved. */
  static Code reload(Code code, List<Type> types, int[] slots) {
    for (int i = 0; i < slots.length; i++) {
      code.load(types.get(i), slots[i]);
    }
    return code;
  }

  /** What a call takes from the stack: its receiver, unless it is a constructor, and arguments. */
  static List<Type> operands(MethodInsnNode call) {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
    if (hasReceiver(call)) {
      types.add(0, Type.getObjectType(call.owner));
    }
    return types;
  }

  static boolean hasReceiver(MethodInsnNode call) {
    return call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals("<init>");
  }

  /** Brings the frames up to date, and gives the inserted entry code the method's first line. */
  void finish() {
    // A frame names an object under construction by the label of its NEW, which must stay adjacent.
    Map<Object, Object> moved = new HashMap<>();
    for (Map.Entry<LabelNode, AbstractInsnNode> allocation : allocations.entrySet()) {
      LabelNode adjacent = new LabelNode();
      method.instructions.insertBefore(allocation.getValue(), adjacent);
      moved.put(allocation.getKey(), adjacent);
    }
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof FrameNode frame) {
        frame.stack = relabel(frame.stack, moved);
        frame.local = withAdded(relabel(frame.local, moved));
      }
    }
    if (sites.get(0).line() > 0) {
      LabelNode start = new LabelNode();
      atStart(new Code().add(start).add(new LineNumberNode(sites.get(0).line(), start)));
    }
  }

  private static List<Object> relabel(List<Object> types, Map<Object, Object> moved) {
    List<Object> relabelled = new ArrayList<>();
    for (Object type : types) {
      relabelled.add(moved.getOrDefault(type, type));
    }
    return relabelled;
  }

  private List<Object> withAdded(List<Object> locals) {
    int slots = 0;
    for (Object type : locals) {
      slots += slotsOf(type);
    }
    locals.addAll(Collections.nCopies(pendingSlot - slots, Opcodes.TOP));
    locals.addAll(List.of(Opcodes.INTEGER, Opcodes.INTEGER));
    return locals;
  }
}
