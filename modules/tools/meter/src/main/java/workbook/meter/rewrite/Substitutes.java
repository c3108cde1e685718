package workbook.meter.rewrite;

import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.MethodInsnNode;
import workbook.meter.jdk.Member;
import workbook.meter.jdk.Selector;
import workbook.meter.runtime.StandIns;

/** Redirects the JDK calls that would differ from run to run to their {@link StandIns}. */
final class Substitutes {
  static final String THREAD_LOCAL_RANDOM = "java/util/concurrent/ThreadLocalRandom";
  static final String RANDOM = "java/util/Random";

  private static final List<Selector> REPLACED =
      List.of(
          new Selector("java.lang.Math java.lang.StrictMath", "random"),
          new Selector("java.lang.System", "nanoTime currentTimeMillis lineSeparator gc"),
          new Selector("java.time.Instant", "now()"),
          new Selector("java.util.Random", "current"),
          new Selector("java.util.random.RandomGenerator", "getDefault"));
  private static final Selector UNSEEDED =
      new Selector("java.util.Random java.util.SplittableRandom", "new()");
  private static final Selector SHUFFLE = new Selector("java.util.Collections", "shuffle(List)");
  private static final Selector CLOSE = new Selector("java.lang.AutoCloseable+", "close()");

  private Substitutes() {}

  /** Makes every ThreadLocalRandom a plain Random, because the former cannot be seeded. */
  static ClassVisitor seedable(ClassVisitor next) {
    return new ClassRemapper(next, new SimpleRemapper(Opcodes.ASM9, THREAD_LOCAL_RANDOM, RANDOM));
  }

  /** Changes the call in place, if it is one of those that are replaced. */
  static void apply(Body body, Body.Site site, MethodInsnNode call, Member member) {
    if (Selector.anyMatches(REPLACED, member)) {
      redirect(call);
    } else if (UNSEEDED.matches(member)) {
      body.before(site, new Code().call(StandIns.class, "nextSeed"));
      call.desc = "(J)V";
    } else if (SHUFFLE.matches(member)) {
      body.before(site, new Code().call(StandIns.class, "current"));
      call.desc = "(Ljava/util/List;Ljava/util/Random;)V";
    } else if (CLOSE.matches(member) && call.getOpcode() != Opcodes.INVOKESPECIAL) {
      redirect(call);
      call.desc = "(Ljava/lang/AutoCloseable;)V";
    }
  }

  private static void redirect(MethodInsnNode call) {
    call.setOpcode(Opcodes.INVOKESTATIC);
    call.owner = Type.getInternalName(StandIns.class);
    call.itf = false;
  }
}
