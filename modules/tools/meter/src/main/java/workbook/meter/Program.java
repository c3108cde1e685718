package workbook.meter;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import workbook.meter.rewrite.Rewriter;
import workbook.meter.runtime.MeteredLoader;

/** The compiled classes of one answer, and the rules it runs under. */
public final class Program {
  private final Map<String, byte[]> classes = new HashMap<>();
  private final Rules rules;
  private final Map<Mode, Map<String, byte[]>> rewritten = new ConcurrentHashMap<>();

  /** Takes class files by binary name. Those in workbook.* and java.* are ignored. */
  public Program(Map<String, byte[]> classes, Rules rules) {
    this.rules = rules;
    classes.forEach(
        (name, bytes) -> {
          if (!name.startsWith("workbook.") && !name.startsWith("java.")) {
            this.classes.put(name, bytes);
          }
        });
  }

  /** Returns a fresh loader, and so fresh statics, that prefers these classes to the parent's. */
  public ClassLoader load(Mode mode, ClassLoader parent) {
    Map<String, byte[]> cache =
        rewritten.computeIfAbsent(mode, unused -> new ConcurrentHashMap<>());
    Rewriter rewriter = Rewriter.forAnswer(mode, classes::get, new Policy(rules, parent));
    return new MeteredLoader(parent) {
      @Override
      protected byte[] classFile(String name) {
        byte[] original = classes.get(name);
        return original == null
            ? null
            : cache.computeIfAbsent(name, unused -> rewriter.rewrite(original));
      }
    };
  }
}
