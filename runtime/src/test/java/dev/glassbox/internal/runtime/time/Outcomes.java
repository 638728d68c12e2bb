package dev.glassbox.internal.runtime.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Lets a test compare failures as well as values, on texts that are nearly right. */
public final class Outcomes {
  private Outcomes() {}

  /** The value, or null if the call fails in the given way. */
  public static <T> @Nullable T orNull(Class<? extends Exception> failure, Callable<T> call) {
    try {
      return call.call();
    } catch (Exception e) {
      assertThat(e).isInstanceOf(failure);
      return null;
    }
  }

  /**
   * The text itself for half of all calls, else with one or two chars added, changed or dropped.
   */
  public static String garble(String text, String alphabet, Random random) {
    StringBuilder garbled = new StringBuilder(text);
    for (int edits = random.nextInt(4) - 1; edits > 0; edits--) {
      int start = random.nextInt(garbled.length() + 1);
      int letter = random.nextInt(alphabet.length());
      garbled.replace(
          start,
          start + random.nextInt(2),
          alphabet.substring(letter, letter + Math.min(1, random.nextInt(4))));
    }
    return garbled.toString();
  }
}
