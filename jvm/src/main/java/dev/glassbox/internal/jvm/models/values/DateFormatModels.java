package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.model.Model.Kind.ADAPTER;
import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.time.SimpleFormats;
import dev.glassbox.internal.runtime.time.TimeFormats;
import java.util.Locale;

/** Makes stand-ins for {@code SimpleDateFormat}. */
@ModelsOf("java.text.SimpleDateFormat")
final class DateFormatModels {
  private DateFormatModels() {}

  @Model(CONSTRUCTOR)
  static Object create(String pattern) {
    return create(pattern, TimeFormats.defaultLocale());
  }

  @Model(CONSTRUCTOR)
  static Object create(String pattern, Locale locale) {
    return new OwnDateFormat(Eval.text(notNull(pattern)), notNull(locale));
  }

  @Model(value = CONSTRUCTOR, owner = "java.text.ParsePosition")
  static Object newPosition(int index) {
    if (index != 0) {
      throw Eval.unsupported("parses from the middle of a text");
    }
    return new StartPosition();
  }

  @Model(value = ADAPTER, owner = "java.text.DateFormat")
  static Object adapt(Object real) {
    return new SharedDateFormat(real);
  }

  @Model(owner = "java.lang.ThreadLocal")
  static Object get(ThreadLocal<?> holder) {
    return new ThreadLocalFormat(SimpleFormats.heldBy(holder));
  }
}
