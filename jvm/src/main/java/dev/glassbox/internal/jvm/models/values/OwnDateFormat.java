package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.time.SimpleFormat;
import dev.glassbox.internal.runtime.time.SimpleFormats;
import dev.glassbox.internal.runtime.time.SimpleLayout;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A {@code SimpleDateFormat} that the function makes: only its settings exist for each row. */
final class OwnDateFormat extends DateFormatValue {
  private final Text pattern;
  private final Locale locale;
  private @Nullable TimeZone zone;
  private boolean lenient = true;
  private boolean hasParsedZone;

  OwnDateFormat(Text pattern, Locale locale) {
    this.pattern = pattern;
    this.locale = locale;
    // A bad pattern fails here, as it does in the constructor.
    current();
  }

  public void setLenient(boolean value) {
    lenient = value;
  }

  public void setTimeZone(@Nullable TimeZone value) {
    if (value == null) {
      throw Eval.rare("sets a null time zone");
    }
    zone = value;
    hasParsedZone = false;
  }

  @Override
  Text print(long millis) {
    return current().print(millis);
  }

  @Override
  long read(Text text) {
    SimpleFormat format = current();
    if (SimpleLayout.readsZoneNames(pattern)) {
      // Nothing is left of this unless the format is used again.
      hasParsedZone = format.wouldChangeZone(text);
    }
    return format.parse(text);
  }

  private SimpleFormat current() {
    if (hasParsedZone) {
      throw Eval.rare("uses a SimpleDateFormat again after it has parsed the name of a time zone");
    }
    return SimpleFormats.forTask().of(pattern, locale, zone, lenient);
  }
}
