package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.time.UtilDates;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** A {@code SimpleDateFormat}, wherever it was made. */
@SuppressWarnings("JavaUtilDate")
abstract class DateFormatValue implements StandIn {
  abstract Text print(long millis);

  /** The milliseconds, or {@link UtilDates#UNPARSEABLE}. */
  abstract long read(Text text);

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.text.SimpleDateFormat", className);
  }

  public String format(Date date) {
    return Eval.string(print(date.getTime()));
  }

  /** Scala calls this for a {@code Long}. */
  @Model(name = "format")
  public String formatAny(Object value) {
    if (value instanceof Date date) {
      return format(date);
    } else if (value instanceof Number number) {
      return Eval.string(print(number.longValue()));
    }
    throw Eval.failure(IllegalArgumentException.class);
  }

  @Model(name = "parse")
  public @Nullable Object parseFrom(String text, ParsePosition position) {
    StartPosition.use(position);
    long millis = read(Eval.text(notNull(text)));
    return millis == UtilDates.UNPARSEABLE ? null : new DateValue(millis);
  }

  public Object parse(String text) {
    long millis = read(Eval.text(notNull(text)));
    if (millis == UtilDates.UNPARSEABLE) {
      throw Eval.failure(ParseException.class);
    }
    return new DateValue(millis);
  }
}
