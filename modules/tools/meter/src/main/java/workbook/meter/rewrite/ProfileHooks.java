package workbook.meter.rewrite;

import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import workbook.meter.jdk.Member;
import workbook.meter.runtime.Profile;

/** Makes a method tell the {@link Profile} which line and which library call it is in. */
final class ProfileHooks implements Hooks {
  private final Body body;
  private final Counting counting;
  private final Hierarchy hierarchy;

  ProfileHooks(Body body, Counting counting, Hierarchy hierarchy) {
    this.body = body;
    this.counting = counting;
    this.hierarchy = hierarchy;
  }

  @Override
  public void beforeCounts() {
    int line = -1;
    for (Body.Site site : body.sites) {
      if (counting.startsBlock(site) || site.line() != line) {
        body.before(site, at(site));
        line = site.line();
      }
    }
  }

  @Override
  public void aroundCharges() {
    body.atStart(body.depth(new Code()).call(Profile.class, "enter"));
    for (Body.Site site : body.sites) {
      AbstractInsnNode instruction = site.instruction();
      if (Body.isReturn(instruction)) {
        body.before(site, body.depth(new Code()).call(Profile.class, "exit"));
      } else if (Charges.isConcatenation(instruction)) {
        around(site, at(site, "+ on strings"));
      } else if (Charges.makesArray(instruction)) {
        around(site, at(site, "making a new array"));
      } else if (instruction instanceof MethodInsnNode call && !body.isFree(site)) {
        call(site, call);
      }
    }
  }

  private void call(Body.Site site, MethodInsnNode call) {
    Optional<Member> member = hierarchy.outside(call.owner, call.name, call.desc);
    if (member.isEmpty()) {
      return;
    }
    Code code = at(site, member.get().owner(), call.name, call.desc);
    if (Body.hasReceiver(call)) {
      List<Type> arguments = List.of(Type.getArgumentTypes(call.desc));
      int[] slots = body.spill(code, arguments);
      Body.reload(code.op(Opcodes.DUP).call(Profile.class, "on"), arguments, slots);
    }
    around(site, code);
  }

  private void around(Body.Site site, Code before) {
    body.before(site, before);
    body.after(site, at(site));
  }

  private Code at(Body.Site site, String... call) {
    return new Code()
        .constant(Profile.place(body.file(), site.line(), call))
        .call(Profile.class, "at");
  }
}
