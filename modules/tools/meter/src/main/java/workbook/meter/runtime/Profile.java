package workbook.meter.runtime;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import workbook.meter.Hotspot;
import workbook.meter.jdk.Member;

/**
 * Shares out a run's steps among the places of an answer. The answer says where it is, and every
 * step until it next says so goes to that place, including the steps of given code.
 */
public final class Profile {
  private static final String SEPARATOR = "\0";

  private final Map<String, Tally> tallies = new HashMap<>();

  private Tally[] callers = new Tally[64];
  private Tally current = new Tally();
  private long counted;

  private static final class Tally {
    long steps;
    Class<?> receiver;
  }

  /** Names a place: a line, then nothing, a description, or the owner, name and type of a call. */
  public static String place(String file, int line, String... call) {
    return file + SEPARATOR + line + SEPARATOR + String.join(SEPARATOR, call);
  }

  /** Moves to a place. */
  public static void at(String place) {
    if (Run.counting()) {
      Profile profile = Run.current().profile();
      Tally tally = profile.tallies.get(place);
      if (tally == null) {
        tally = new Tally();
        profile.tallies.put(place, tally);
      }
      profile.moveTo(tally);
    }
  }

  /** Notes the object that the call at the current place is made on. */
  public static void on(Object receiver) {
    if (receiver != null && Run.counting()) {
      Run.current().profile().current.receiver = receiver.getClass();
    }
  }

  /** Starts a method. */
  public static void enter(int depth) {
    if (Run.counting()) {
      Profile profile = Run.current().profile();
      if (depth >= profile.callers.length) {
        profile.callers = Arrays.copyOf(profile.callers, 2 * depth);
      }
      profile.callers[depth] = profile.current;
    }
  }

  /** Ends a method, and moves back to the place that called it. */
  public static void exit(int depth) {
    if (Run.counting()) {
      Profile profile = Run.current().profile();
      profile.moveTo(profile.callers[depth]);
    }
  }

  private void moveTo(Tally next) {
    long steps = Run.steps();
    current.steps += steps - counted;
    counted = steps;
    current = next;
  }

  List<Hotspot> hotspots() {
    moveTo(current);
    Map<Hotspot, Long> merged = new LinkedHashMap<>();
    tallies.forEach(
        (place, tally) -> {
          String[] parts = place.split(SEPARATOR, -1);
          String call = parts.length == 3 ? parts[2] : describe(parts, tally.receiver);
          merged.merge(
              new Hotspot(parts[0], Integer.parseInt(parts[1]), call, 0), tally.steps, Long::sum);
        });
    List<Hotspot> hotspots = new ArrayList<>();
    merged.forEach(
        (at, steps) -> {
          if (steps > 0) {
            hotspots.add(new Hotspot(at.file(), at.line(), at.libraryCall(), steps));
          }
        });
    hotspots.sort(
        Comparator.comparingLong(Hotspot::steps)
            .reversed()
            .thenComparing(Hotspot::file)
            .thenComparingInt(Hotspot::line)
            .thenComparing(Hotspot::libraryCall));
    return List.copyOf(hotspots);
  }

  /** Names a call by the class that it reached, if that is one a student can look up. */
  private static String describe(String[] place, Class<?> receiver) {
    if (receiver != null && receiver.isArray()) {
      return receiver.getSimpleName() + "." + place[3] + "()";
    }
    boolean known =
        receiver != null && Member.inJdk(receiver) && Modifier.isPublic(receiver.getModifiers());
    return Member.of(known ? receiver.getName() : place[2], place[3], place[4]).documented();
  }
}
