package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.time.SharedFormat;
import dev.glassbox.internal.runtime.time.SimpleFormats;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * A {@code SimpleDateFormat} that outlives the row. A setter that changes nothing is skipped; one
 * that does is left to a replay, which is as a rule that of the first row.
 */
class SharedDateFormat extends DateFormatValue {
  final Object original;

  SharedDateFormat(Object original) {
    this.original = original;
  }

  public void setLenient(boolean lenient) {
    if (shared().isLenient() != lenient) {
      throw changed();
    }
  }

  public void setTimeZone(@Nullable TimeZone zone) {
    if (zone == null || !shared().hasZone(zone)) {
      throw changed();
    }
  }

  @Override
  Text print(long millis) {
    return shared().print(millis);
  }

  @Override
  long read(Text text) {
    return shared().parse(text);
  }

  SharedFormat shared() {
    return SimpleFormats.forTask().share(original);
  }

  /** The kernel sees the change, so this is as good as having no effect. */
  private static Error changed() {
    return Eval.rare("changes a shared SimpleDateFormat");
  }
}
