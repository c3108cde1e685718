package workbook.meter.rewrite;

import java.util.Map;
import java.util.Optional;
import workbook.meter.jdk.Member;

/**
 * Says what rewritten code may not use. A refusal completes the sentence "File.java:3 uses ...".
 */
public interface Gate {
  /** Why a member of another program's class is refused, if it is. */
  Optional<String> refusal(Member member);

  /** Refusals of an instance method that depend on the receiver, by the name of its type. */
  Map<String, String> refusalsByReceiver(Member member);

  /** Why / or % is refused, if it is. */
  Optional<String> divisionRefusal(String operator);
}
