package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What replaces a match: literal text, and references to groups. */
@Helper
public final class Replacement {
  final Text source;

  /** False if the JDK must say what it means, which as a rule is an exception. */
  final boolean isValid;

  /** There is one more of these than of groups, and they come in turn. */
  final List<Text> literals = new ArrayList<>(2);

  final List<Integer> groups = new ArrayList<>();

  private Replacement(CompiledRegex regex, Text source) {
    this.source = source;
    isValid = isLiteral(source) ? literals.add(source) : parse(regex, source.toString());
  }

  public static Replacement of(CompiledRegex regex, Text source) {
    return new Replacement(regex, source);
  }

  /** Whether a replacement stands for itself. */
  public static boolean isLiteral(Text source) {
    return Utf8.find(source.bytes, source.offset, source.end(), (byte) '$') < 0
        && Utf8.find(source.bytes, source.offset, source.end(), (byte) '\\') < 0;
  }

  /** The text for one match, or null if the replacement is not valid. */
  public @Nullable Text expand(Found found) {
    if (!isValid) {
      return null;
    }
    Text result = literals.get(0);
    for (int i = 0; i < groups.size(); i++) {
      Text group = found.group(groups.get(i));
      result = Joins.three(result, group == null ? Text.EMPTY : group, literals.get(i + 1));
    }
    return result;
  }

  boolean usesGroups() {
    return !groups.isEmpty();
  }

  private boolean parse(CompiledRegex regex, String chars) {
    StringBuilder literal = new StringBuilder();
    int at = 0;
    while (at < chars.length()) {
      char next = chars.charAt(at++);
      if (next != '\\' && next != '$') {
        literal.append(next);
      } else if (at == chars.length()) {
        return false;
      } else if (next == '\\') {
        literal.append(chars.charAt(at++));
      } else {
        literals.add(Text.of(literal.toString()));
        literal.setLength(0);
        at = parseReference(regex, chars, at);
        if (at < 0) {
          return false;
        }
      }
    }
    literals.add(Text.of(literal.toString()));
    return true;
  }

  /** Reads what follows a dollar sign, and gives the index after it, or -1. */
  private int parseReference(CompiledRegex regex, String chars, int from) {
    int at = from + 1;
    int group = digit(chars, from);
    if (chars.charAt(from) == '{') {
      at = chars.indexOf('}', from) + 1;
      group = at == 0 ? -1 : regex.groupNamed(Text.of(chars.substring(from + 1, at - 1)));
    } else {
      while (group >= 0
          && digit(chars, at) >= 0
          && group * 10 + digit(chars, at) <= regex.groupCount()) {
        group = group * 10 + digit(chars, at++);
      }
    }
    groups.add(group);
    return group < 0 || group > regex.groupCount() ? -1 : at;
  }

  private static int digit(String chars, int at) {
    return at < chars.length() && (char) (chars.charAt(at) - '0') <= 9
        ? chars.charAt(at) - '0'
        : -1;
  }
}
