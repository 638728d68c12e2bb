package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * A captured or static {@code SimpleDateFormat}. The kernel works on a copy and replays any row
 * that would change the original. It copies again once a replay, or other code, has done so.
 */
@Helper(value = Helper.Kind.READS, mayThrow = true)
public final class SharedFormat {
  /** Past this, the original changes too often for a copy to pay. */
  private static final int MOST_COPIES = 16;

  private record Copy(SimpleFormat format, String pattern, TimeZone zone, boolean lenient) {}

  private final SimpleDateFormat original;
  private @Nullable Copy copy;
  private int copies;

  SharedFormat(SimpleDateFormat original) {
    this.original = original;
  }

  public Text print(long millis) {
    return current().format.print(millis);
  }

  /** As {@link SimpleFormat#parse}. */
  public long parse(Text text) {
    return current().format.parse(text);
  }

  public boolean isLenient() {
    return current().lenient;
  }

  public boolean hasZone(TimeZone zone) {
    return current().zone.equals(LegacyZone.checked(zone));
  }

  private Copy current() {
    if (copy == null
        || !copy.zone.equals(LegacyZone.checked(original.getTimeZone()))
        || !copy.pattern.equals(original.toPattern())
        || copy.lenient != original.isLenient()) {
      copy = newCopy();
    }
    return copy;
  }

  private Copy newCopy() {
    if (copies == MOST_COPIES
        || original.getCalendar().getClass().getClassLoader() != null
        || original.getNumberFormat().getClass() != DecimalFormat.class) {
      throw GiveUp.onRow();
    }
    copies++;
    TimeZone zone = LegacyZone.checked(original.getTimeZone());
    SimpleDateFormat own = (SimpleDateFormat) original.clone();
    own.setTimeZone(zone);
    return new Copy(new SimpleFormat(own, true), own.toPattern(), zone, own.isLenient());
  }
}
