package dev.glassbox.internal.runtime.python.time;

import dev.glassbox.internal.runtime.GiveUp;

/** Counts of microseconds. Arithmetic that outgrows a long gives up. */
final class Micros {
  static final long PER_SECOND = 1_000_000;
  static final long PER_MINUTE = 60 * PER_SECOND;
  static final long PER_HOUR = 60 * PER_MINUTE;
  static final long PER_DAY = 24 * PER_HOUR;

  private Micros() {}

  static long sum(long a, long b) {
    long sum = a + b;
    if (((a ^ sum) & (b ^ sum)) < 0) {
      throw GiveUp.onRow();
    }
    return sum;
  }

  static long product(long a, long b) {
    long low = a * b;
    if (Math.multiplyHigh(a, b) != low >> 63) {
      throw GiveUp.onRow();
    }
    return low;
  }

  /** A time of day. */
  static long ofClock(long hour, long minute, long second, long micro) {
    if ((hour | minute | second | micro) < 0
        || hour > 23
        || minute > 59
        || second > 59
        || micro >= PER_SECOND) {
      throw Operands.outOfRange(hour, minute, second, micro);
    }
    return hour * PER_HOUR + minute * PER_MINUTE + second * PER_SECOND + micro;
  }
}
