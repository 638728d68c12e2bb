package dev.glassbox.internal.runtime.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the number of a named group, which JDK 17 does not tell. */
final class GroupNames {
  /** An escape, a class with no class inside it, or the opening of a group. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\[^Qc]|\\[\\^?+(?:\\\\[^Qc]|[^\\\\\\[\\]])++]|(?<opening>\\((?:\\?<(?<name>\\w+)>|(?!\\?)))"
              + "|(?<unclear>[\\\\\\[]|\\(\\?[a-zA-Z-]*x)");

  private GroupNames() {}

  /** Gives -1 if there is no such group, or if the pattern is too odd to count its groups. */
  static int numberOf(Pattern pattern, String name) {
    if ((pattern.flags() & (Pattern.COMMENTS | Pattern.LITERAL)) != 0) {
      return -1;
    }
    int number = 0;
    Matcher token = TOKEN.matcher(pattern.pattern());
    while (token.find() && token.group("unclear") == null) {
      if (token.group("opening") != null) {
        number++;
        if (name.equals(token.group("name"))) {
          return number;
        }
      }
    }
    return -1;
  }
}
