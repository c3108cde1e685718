package workbook.editdistance.suite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Only against a deadlock.
class ThreadedParallelForTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void runsEachTaskOnceBeforeItReturns(int threads) {
    int[] runs = new int[200];
    try (ThreadedParallelFor parallel = new ThreadedParallelFor(threads)) {
      for (int from = 0; from <= runs.length + 1; from++) {
        parallel.forEach(from, runs.length, i -> runs[i]++);
      }
    }
    assertArrayEquals(IntStream.rangeClosed(1, runs.length).toArray(), runs);
  }

  @Test
  void runsTasksAtTheSameTime() {
    Phaser meeting = new Phaser(2);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    try (ThreadedParallelFor parallel = new ThreadedParallelFor(2)) {
      parallel.forEach(
          0,
          2,
          i -> {
            threads.add(Thread.currentThread());
            meeting.arriveAndAwaitAdvance();
          });
    }
    assertEquals(2, threads.size());
  }

  @Test
  void runsRoundsInsideRounds() {
    int[] cells = new int[900];
    try (ThreadedParallelFor parallel = new ThreadedParallelFor(2)) {
      parallel.forEach(0, 30, i -> parallel.forEach(0, 30, j -> cells[30 * i + j] = 30 * i + j));
    }
    assertArrayEquals(IntStream.range(0, cells.length).toArray(), cells);
  }

  @Test
  void throwsWhatATaskThrew() {
    IllegalStateException problem = new IllegalStateException();
    IntConsumer task =
        i -> {
          if (i == 70) {
            throw problem;
          }
        };
    try (ThreadedParallelFor parallel = new ThreadedParallelFor(2)) {
      assertSame(
          problem, assertThrows(IllegalStateException.class, () -> parallel.forEach(0, 100, task)));
    }
  }

  @Test
  void needsAThread() {
    assertThrows(IllegalArgumentException.class, () -> new ThreadedParallelFor(0));
  }
}
