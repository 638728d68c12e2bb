package dev.glassbox.internal.harness;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/** A JVM's default time zone and locale. */
record Defaults(TimeZone zone, Locale locale) {
  static final Defaults PLAIN = of("UTC", "en-US");

  /** Gaps at midnight, half-hour shifts, a dotless i, decimal commas and another calendar. */
  static final List<Defaults> TROUBLESOME =
      List.of(
          of("America/Los_Angeles", "tr-TR"),
          of("America/Sao_Paulo", "de-DE"),
          of("Asia/Seoul", "ko-KR"),
          of("Australia/Lord_Howe", "th-TH-u-nu-thai"));

  static Defaults of(String zone, String languageTag) {
    return new Defaults(TimeZone.getTimeZone(ZoneId.of(zone)), Locale.forLanguageTag(languageTag));
  }

  static Defaults current() {
    return new Defaults(TimeZone.getDefault(), Locale.getDefault());
  }

  void install() {
    TimeZone.setDefault(zone);
    Locale.setDefault(locale);
  }

  @Override
  public String toString() {
    return zone.getID() + ", " + locale.toLanguageTag();
  }
}
