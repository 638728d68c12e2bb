package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A call of one of the JDK's own formatters, on values that have none of the user's code. */
@Helper(value = Kind.WRITES, mayThrow = true)
public final class FormatCall {
  private final List<@Nullable Object> arguments = new ArrayList<>();

  @Helper(Kind.READS)
  public FormatCall() {}

  public void add(@Nullable Object argument) {
    arguments.add(checked(argument));
  }

  @Helper(value = Kind.READS, mayThrow = true)
  public Text format(Locale locale, Text pattern) {
    return Text.of(String.format(locale, pattern.toString(), arguments.toArray()));
  }

  @Helper(value = Kind.READS, mayThrow = true)
  public Text formatMessage(Text pattern) {
    return Text.of(MessageFormat.format(pattern.toString(), arguments.toArray()));
  }

  @Helper(value = Kind.AMBIENT, mayThrow = true)
  public static Text formatOne(Locale locale, Text pattern, @Nullable Object argument) {
    return Text.of(String.format(locale, pattern.toString(), checked(argument)));
  }

  private static @Nullable Object checked(@Nullable Object argument) {
    if (argument == null) {
      return null;
    }
    Class<?> type = argument.getClass();
    boolean isValue =
        argument instanceof String
            || argument instanceof Number
            || argument instanceof Boolean
            || argument instanceof Character
            || argument instanceof java.util.Date
            || argument instanceof java.time.temporal.Temporal;
    if (!isValue || !type.getName().startsWith("java.")) {
      throw GiveUp.onRow();
    }
    return argument;
  }
}
