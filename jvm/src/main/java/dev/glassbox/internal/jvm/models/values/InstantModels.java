package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;

import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import java.time.Instant;
import java.time.ZoneId;

/** Makes {@link InstantValue}s, and puts them on a wall clock. */
@ModelsOf("java.time.Instant")
final class InstantModels {
  private InstantModels() {}

  @Model(STATIC)
  static Object ofEpochMilli(long millis) {
    return InstantValue.ofMillis(millis);
  }

  @Model(STATIC)
  static Object ofEpochSecond(long second) {
    return InstantValue.of(second, 0);
  }

  @Model(value = STATIC, owner = "java.time.LocalDateTime", name = "ofInstant")
  static Object localOfInstant(Instant instant, ZoneId zone) {
    return LocalDateTimeValue.onWall(
        Moment.bounded(instant.getEpochSecond()), instant.getNano(), zone);
  }

  @Model(value = STATIC, owner = "java.time.ZonedDateTime", name = "ofInstant")
  static Object zonedOfInstant(Instant instant, ZoneId zone) {
    return instant.atZone(zone);
  }
}
