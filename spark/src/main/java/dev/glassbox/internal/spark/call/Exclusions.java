package dev.glassbox.internal.spark.call;

import dev.glassbox.internal.ir.Origin;
import dev.glassbox.internal.spark.Settings;
import java.util.List;
import java.util.Optional;

/** The calls that the user has told Glassbox to leave alone. */
public final class Exclusions {
  private Exclusions() {}

  /** The reason, if a setting excludes this call. */
  public static Optional<String> of(Call call) {
    if (call.language() == Language.PYTHON && !Settings.python()) {
      return Optional.of(Settings.PYTHON + " is off");
    }
    List<String> patterns = Settings.excluded();
    if (patterns.isEmpty()) {
      return Optional.empty();
    }
    // Origins are asked for last, since in Python that reads the function.
    return firstMatch(patterns, call.name())
        .or(() -> call.origins().stream().flatMap(at -> matchOf(patterns, at).stream()).findFirst())
        .map(pattern -> "it is excluded by '" + pattern + "' in " + Settings.EXCLUDE);
  }

  private static Optional<String> matchOf(List<String> patterns, Origin origin) {
    // Nobody thinks of a Scala object by the name of its class.
    return firstMatch(patterns, origin.owner())
        .or(() -> firstMatch(patterns, origin.owner().replaceFirst("\\$$", "")))
        .or(() -> firstMatch(patterns, origin.toString()));
  }

  private static Optional<String> firstMatch(List<String> patterns, String text) {
    return patterns.stream().filter(pattern -> matches(pattern, text)).findFirst();
  }

  /** A star stands for any text. Letters match in either case, as the names of functions do. */
  private static boolean matches(String pattern, String text) {
    String[] parts = pattern.split("\\*", -1);
    if (parts.length == 1) {
      return pattern.equalsIgnoreCase(text);
    } else if (!isAt(text, 0, parts[0])) {
      return false;
    }
    String last = parts[parts.length - 1];
    int at = parts[0].length();
    for (int i = 1; i < parts.length - 1; i++) {
      while (at <= text.length() && !isAt(text, at, parts[i])) {
        at++;
      }
      at += parts[i].length();
    }
    int end = text.length() - last.length();
    return at <= end && isAt(text, end, last);
  }

  private static boolean isAt(String text, int at, String part) {
    return text.regionMatches(/* ignoreCase= */ true, at, part, 0, part.length());
  }
}
