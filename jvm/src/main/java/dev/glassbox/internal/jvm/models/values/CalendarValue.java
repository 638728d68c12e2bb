package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.time.LegacyCalendar;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Calendar} that the function makes. It is only its milliseconds for as long as its fields
 * follow from those, and turns into a real one at the first change that could make them differ.
 */
@SuppressWarnings("JavaUtilDate")
final class CalendarValue implements StandIn {
  private final Locale locale;
  private final boolean gregorian;
  private final ClockFields clockFields = new ClockFields();
  private TimeZone zone;
  private long millis = LegacyCalendar.clock();
  private @Nullable Calendar opened;

  CalendarValue(TimeZone zone, Locale locale, boolean gregorian) {
    this.zone = notNull(zone);
    this.locale = notNull(locale);
    this.gregorian = gregorian;
  }

  @Override
  public boolean isInstanceOf(String className) {
    boolean ofAnyCalendar = Eval.isSubclass("java.util.Calendar", className);
    if (!gregorian && !ofAnyCalendar) {
      throw Eval.unsupported("depends on the class of the locale's calendar");
    }
    return Eval.isSubclass("java.util.GregorianCalendar", className);
  }

  @Override
  public Object real() {
    return withTime();
  }

  public void setTime(Date date) {
    setTimeInMillis(date.getTime());
  }

  public void setTimeInMillis(long value) {
    clockFields.setAll();
    millis = value;
    if (opened != null) {
      opened.setTimeInMillis(value);
    }
  }

  public void setTimeZone(@Nullable TimeZone value) {
    if (value == null) {
      throw Eval.rare("sets a null time zone");
    } else if (clockFields.areAllUnset() && opened == null) {
      zone = value;
    } else {
      open().setTimeZone(value);
    }
  }

  public void setLenient(boolean lenient) {
    open().setLenient(lenient);
  }

  public void setFirstDayOfWeek(int day) {
    open().setFirstDayOfWeek(day);
  }

  public void setMinimalDaysInFirstWeek(int days) {
    open().setMinimalDaysInFirstWeek(days);
  }

  public void clear() {
    clockFields.setAll();
    open().clear();
  }

  public void set(int field, int value) {
    clockFields.set(field);
    open().set(field, value);
  }

  public void set(int year, int month, int day) {
    set(Calendar.YEAR, year);
    set(Calendar.MONTH, month);
    set(Calendar.DATE, day);
  }

  public void set(int year, int month, int day, int hour, int minute, int second) {
    set(year, month, day);
    set(Calendar.HOUR_OF_DAY, hour);
    set(Calendar.MINUTE, minute);
    set(Calendar.SECOND, second);
  }

  public void add(int field, int amount) {
    if (isPlain() && (field == Calendar.DAY_OF_MONTH || field == Calendar.DAY_OF_YEAR)) {
      millis = rules().plusDays(millis, amount);
    } else if (isPlain() && millisIn(field) != 0) {
      millis += amount * millisIn(field);
    } else {
      withField(field).add(field, amount);
    }
  }

  public void roll(int field, int amount) {
    withField(field).roll(field, amount);
  }

  public int get(int field) {
    return isPlain() ? rules().get(millis, field) : withField(field).get(field);
  }

  public int getActualMaximum(int field) {
    return withField(field).getActualMaximum(field);
  }

  public int getActualMinimum(int field) {
    return withField(field).getActualMinimum(field);
  }

  public @Nullable String getDisplayName(int field, int style, Locale language) {
    return withField(field).getDisplayName(field, style, language);
  }

  public long getTimeInMillis() {
    return isPlain() ? millis : withTime().getTimeInMillis();
  }

  public Object getTime() {
    return new DateValue(getTimeInMillis());
  }

  public Object toInstant() {
    return InstantValue.ofMillis(getTimeInMillis());
  }

  public boolean before(Object other) {
    return other instanceof Calendar calendar && compareTo(calendar) < 0;
  }

  public boolean after(Object other) {
    return other instanceof Calendar calendar && compareTo(calendar) > 0;
  }

  public int compareTo(Calendar other) {
    if (isPlain() && (Object) other instanceof CalendarValue value && value.isPlain()) {
      return Long.compare(millis, value.millis);
    }
    return withTime().compareTo(other);
  }

  private static long millisIn(int field) {
    return switch (field) {
      case Calendar.HOUR, Calendar.HOUR_OF_DAY -> 3_600_000;
      case Calendar.MINUTE -> 60_000;
      case Calendar.SECOND -> 1000;
      case Calendar.MILLISECOND -> 1;
      default -> 0;
    };
  }

  private boolean isPlain() {
    return clockFields.areAllSet() && opened == null;
  }

  private Calendar withField(int field) {
    clockFields.require(field);
    return open();
  }

  private Calendar withTime() {
    clockFields.requireAll();
    return open();
  }

  private Calendar open() {
    if (opened == null) {
      opened = rules().open(millis);
    }
    return opened;
  }

  private LegacyCalendar rules() {
    return LegacyCalendar.of(zone, locale, gregorian);
  }
}
