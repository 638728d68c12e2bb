package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.time.LegacyCalendar;
import dev.glassbox.internal.runtime.time.TimeFormats;
import java.util.Locale;
import java.util.TimeZone;

/** Makes {@link CalendarValue}s. */
@ModelsOf("java.util.GregorianCalendar")
final class CalendarModels {
  private static final String CALENDAR = "java.util.Calendar";
  private static final String GREGORIAN = "java.util.GregorianCalendar";

  private CalendarModels() {}

  @Model(
      value = STATIC,
      owner = {CALENDAR, GREGORIAN})
  static Object getInstance() {
    return getInstance(TimeFormats.defaultLocale());
  }

  @Model(
      value = STATIC,
      owner = {CALENDAR, GREGORIAN})
  static Object getInstance(TimeZone zone) {
    return getInstance(zone, TimeFormats.defaultLocale());
  }

  @Model(
      value = STATIC,
      owner = {CALENDAR, GREGORIAN})
  static Object getInstance(Locale locale) {
    return getInstance(LegacyCalendar.zoneFor(notNull(locale)), locale);
  }

  @Model(
      value = STATIC,
      owner = {CALENDAR, GREGORIAN})
  static Object getInstance(TimeZone zone, Locale locale) {
    return new CalendarValue(zone, locale, false);
  }

  @Model(CONSTRUCTOR)
  static Object create() {
    return create(TimeZone.getDefault());
  }

  @Model(CONSTRUCTOR)
  static Object create(TimeZone zone) {
    return new CalendarValue(zone, TimeFormats.defaultLocale(), true);
  }
}
