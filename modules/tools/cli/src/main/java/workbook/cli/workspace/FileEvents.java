package workbook.cli.workspace;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A pause that a change beside some files cuts short. Where no event comes, it is only a pause. */
final class FileEvents {
  private final Optional<WatchService> events;

  /** Listens in these files' folders, for as long as the program runs. */
  FileEvents(Collection<Path> files) {
    // Windows would lock the folders, and macOS has only a slow poll behind its events.
    events = System.getProperty("os.name").equals("Linux") ? listen(files) : Optional.empty();
  }

  void pause(long millis) throws InterruptedException {
    if (events.isEmpty()) {
      Thread.sleep(millis);
      return;
    }
    WatchKey changed = events.get().poll(millis, TimeUnit.MILLISECONDS);
    if (changed != null) {
      changed.pollEvents();
      changed.reset();
    }
  }

  private static Optional<WatchService> listen(Collection<Path> files) {
    try {
      WatchService events = FileSystems.getDefault().newWatchService();
      for (Path file : files) {
        file.toAbsolutePath().getParent().register(events, ENTRY_CREATE, ENTRY_MODIFY);
      }
      return Optional.of(events);
    } catch (IOException noneToBeHad) {
      return Optional.empty();
    }
  }
}
