package workbook.meter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbook.meter.jdk.Member;
import workbook.meter.jdk.Row;
import workbook.meter.rewrite.Gate;

/** Decides what an answer may use: the table of allowed JDK members, given classes, and bans. */
final class Policy implements Gate {
  private static final List<Row> ALLOWED = Row.readAll(Policy.class, "allowed.txt");

  private final Rules rules;
  private final ClassLoader givenCode;

  Policy(Rules rules, ClassLoader givenCode) {
    this.rules = rules;
    this.givenCode = givenCode;
  }

  @Override
  public Optional<String> refusal(Member used) {
    Member member = used.inJdk() ? used : used.loadedBy(givenCode);
    for (Ban ban : rules.bans()) {
      if (ban.covers(member)) {
        return Optional.of(banned(member.toString(), ban));
      }
    }
    String verdict;
    if (used.inJdk()) {
      verdict = Row.lookUp(ALLOWED, member).orElse("other");
    } else {
      boolean given =
          !member.owner().startsWith("workbook.meter.") && rules.given().test(member.owner());
      verdict = given ? "allow" : "foreign";
    }
    return verdict.equals("allow")
        ? Optional.empty()
        : Optional.of(member + ", which is not allowed. " + explain(verdict));
  }

  @Override
  public Map<String, String> refusalsByReceiver(Member member) {
    Map<String, String> refusals = new LinkedHashMap<>();
    for (Ban ban : rules.bans()) {
      for (String type : ban.typesBanning(member)) {
        Member reached = Member.of(type, member.name(), member.descriptor()).loadedBy(givenCode);
        if (reached.type() != null && Member.isA(reached.type(), member.owner())) {
          refusals.put(type, banned(reached.toString(), ban));
        }
      }
    }
    return refusals;
  }

  @Override
  public Optional<String> divisionRefusal(String operator) {
    for (Ban ban : rules.bans()) {
      if (ban.coversDivision()) {
        return Optional.of(banned("the operator " + operator + " (other than by 2)", ban));
      }
    }
    return Optional.empty();
  }

  private static String banned(String what, Ban ban) {
    String why = ban.why().strip();
    return what + ", which this exercise does not allow: " + why + (why.endsWith(".") ? "" : ".");
  }

  private static String explain(String reason) {
    return switch (reason) {
      case "threads" ->
          "Steps are counted on one thread, so an answer may not start or wait for others.";
      case "parallel" -> "Steps are counted on one thread, so use the sequential form.";
      case "input" -> "An answer gets its input from its arguments, not from the keyboard.";
      case "files" -> "An answer works from its arguments, without files or the network.";
      case "machine" ->
          "An answer returns its result, and may not read or control the JVM or the machine.";
      case "reflection" -> "An answer may not use reflection or load classes.";
      case "foreign" -> "An answer may use only its own classes, the given code and the JDK.";
      default ->
          "An answer may use the JDK's computing classes, such as collections, strings and Math.";
    };
  }
}
