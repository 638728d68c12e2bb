package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The {@code SimpleDateFormat}s that one task has met. */
public final class SimpleFormats {
  private record Key(Text pattern, Locale locale, @Nullable TimeZone zone, boolean lenient) {}

  private final Map<Key, SimpleFormat> made = new HashMap<>();
  private final IdentityHashMap<Object, SharedFormat> shared = new IdentityHashMap<>();

  private SimpleFormats() {}

  @Helper(Helper.Kind.AMBIENT)
  public static SimpleFormats forTask() {
    return new SimpleFormats();
  }

  /** What a {@code ThreadLocal} holds for the task's thread, if that is a date format. */
  @Helper(value = Helper.Kind.AMBIENT, mayThrow = true)
  public static Object heldBy(ThreadLocal<?> holder) {
    Object held;
    try {
      boolean plain = holder.getClass().getMethod("get").getDeclaringClass() == ThreadLocal.class;
      held = plain ? holder.get() : null;
    } catch (NoSuchMethodException | RuntimeException e) {
      throw GiveUp.onRow();
    }
    if (held instanceof DateFormat || held instanceof DateTimeFormatter) {
      return held;
    }
    throw GiveUp.onRow();
  }

  /** A format that the function makes for itself. A null zone is the default one. */
  @Helper(mayThrow = true)
  public SimpleFormat of(Text pattern, Locale locale, @Nullable TimeZone zone, boolean lenient) {
    Key key = new Key(pattern, locale, zone == null ? null : LegacyZone.checked(zone), lenient);
    SimpleFormat known = made.get(key);
    if (known != null) {
      return known;
    }
    SimpleDateFormat format = new SimpleDateFormat(pattern.toString(), locale);
    format.setLenient(lenient);
    if (zone != null) {
      format.setTimeZone(zone);
    }
    SimpleFormat created = new SimpleFormat(format, false);
    if (made.size() < TimeFormats.CAPACITY) {
      made.put(new Key(Text.of(pattern.toString()), locale, zone, lenient), created);
    }
    return created;
  }

  /** A format from outside the function. */
  @Helper(mayThrow = true)
  public SharedFormat share(Object original) {
    if (original.getClass() != SimpleDateFormat.class
        || (shared.size() >= TimeFormats.CAPACITY && !shared.containsKey(original))) {
      throw GiveUp.onRow();
    }
    return shared.computeIfAbsent(original, format -> new SharedFormat((SimpleDateFormat) format));
  }
}
