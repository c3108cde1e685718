package workbook.cli.workspace;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import workbook.grader.source.SourceFolder;
import workbook.harness.BadInput;

/**
 * Notices saves by polling, since file events fail on WSL and on network drives. An event only
 * brings the next look forward.
 */
public final class Saves {
  private static final long POLL_MILLIS = 25;

  /** An editor empties and refills a file within this. A slower one gets a second check. */
  private static final long STILL_MILLIS = 5;

  private final SourceFolder folder;
  private final FileEvents events;
  private Map<Path, String> known;

  /** Watches for changes from now on. */
  public Saves(SourceFolder folder) {
    this.folder = folder;
    this.known = folder.stamps();
    this.events = new FileEvents(known.keySet());
  }

  /** Waits until files have changed and then been still for a moment, and returns them. */
  public Set<Path> await() throws InterruptedException {
    return await(() -> false);
  }

  /** As {@link #await()}, but returns no files if {@code giveUp} holds while none is changing. */
  public Set<Path> await(BooleanSupplier giveUp) throws InterruptedException {
    Map<Path, String> before = known;
    Map<Path, String> previous;
    do {
      if (known.equals(before)) {
        events.pause(POLL_MILLIS);
      } else {
        Thread.sleep(STILL_MILLIS);
      }
      previous = known;
      known = look();
    } while (known.equals(before) ? !giveUp.getAsBoolean() : !known.equals(previous));
    Set<Path> changed = new HashSet<>(known.keySet());
    changed.addAll(before.keySet());
    changed.removeIf(file -> Objects.equals(before.get(file), known.get(file)));
    return changed;
  }

  /** A folder that cannot be read counts as a change, and the check that follows says why. */
  private Map<Path, String> look() {
    try {
      return folder.stamps();
    } catch (BadInput unreadable) {
      return Map.of();
    }
  }
}
