package workbook.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private static final Duration LONG = Duration.ofMinutes(10);

  private final Watchdog watchdog = new Watchdog();

  @Test
  void passesOnResultsAndFailures() {
    assertEquals(Optional.of("done"), watchdog.await(() -> "done", LONG));
    assertThrows(NumberFormatException.class, () -> watchdog.await(() -> Long.valueOf("x"), LONG));
  }

  @Test
  void givesUpOnWorkThatFallsSilent() {
    CompletableFuture<String> never = new CompletableFuture<>();
    assertEquals(Optional.empty(), watchdog.await(never::join, Duration.ofMillis(1)));
    never.complete("released");
  }
}
