package dev.glassbox.internal.runtime.time;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a part of a date's text stands for, and the values that need no leniency. */
enum Field {
  YEAR(1000, 9999),
  YEAR_OF_CENTURY(0, 99),
  MONTH(1, 12),
  DAY(1, 31),
  WEEKDAY(1, 7),
  HOUR(0, 23),
  CLOCK_HOUR(1, 12),
  AM_PM(0, 1),
  MINUTE(0, 59),
  SECOND(0, 59),
  MILLI(0, 999),
  NANO(0, 999_999_999),
  /** In seconds. A strict {@code Calendar} accepts little more than this. */
  OFFSET(-13 * 3600, 13 * 3600),
  /** Of a literal. */
  NOTHING(0, 0);

  final int least;
  final int most;

  Field(int least, int most) {
    this.least = least;
    this.most = most;
  }

  /** The English names of its values, from the least. */
  List<String> names(boolean abbreviated) {
    if (this == AM_PM) {
      return List.of("AM", "PM");
    }
    Enum<?>[] constants = this == MONTH ? Month.values() : DayOfWeek.values();
    return Arrays.stream(constants)
        .map(constant -> abbreviated ? constant.name().substring(0, 3) : constant.name())
        .map(name -> name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT))
        .toList();
  }
}
