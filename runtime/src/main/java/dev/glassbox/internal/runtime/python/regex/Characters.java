package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Parses and makes the terms that take one character. */
final class Characters {
  private static final Term ANY = oneOf(new Members(true, 0));
  private static final Term ANY_BUT_NEWLINE = oneOf(new Members(true, 0).add('\n', '\n'));

  /** Terms for escaped categories and for letters in any case, which all patterns share. */
  private static final Map<List<Object>, Term.OneOf> SHARED = new ConcurrentHashMap<>();

  private Characters() {}

  static Term dot(int flags) {
    return (flags & Flags.DOTALL) != 0 ? ANY : ANY_BUT_NEWLINE;
  }

  static Term.OneOf category(Category category, boolean wanted, int flags) {
    int mode = flags & Flags.ASCII;
    return SHARED.computeIfAbsent(
        List.of(category, wanted, mode),
        unused -> oneOf(new Members(false, mode).add(category, wanted)));
  }

  static Term literal(int codePoint, int flags) {
    if (Character.getType(codePoint) == Character.SURROGATE) {
      // No text has a lone surrogate, and UTF-8 cannot spell one.
      return oneOf(new Members(false, 0));
    } else if ((flags & Flags.IGNORECASE) == 0 || !CaseFolding.isCased(codePoint)) {
      return new Term.Literal(codePoint);
    }
    int mode = flags & (Flags.ASCII | Flags.IGNORECASE);
    return SHARED.computeIfAbsent(List.of(codePoint, mode), unused -> only(codePoint, mode));
  }

  static Term.OneOf only(int codePoint, int flags) {
    return oneOf(new Members(false, flags).add(codePoint, codePoint));
  }

  /** Parses what follows an opening bracket. */
  static Term bracketed(Source source, int flags) {
    Members members = new Members(source.take('^'), flags);
    do {
      int first = member(source, members);
      int last = first;
      if (source.take('-')) {
        if (source.peek() == ']') {
          members.add('-', '-');
        } else {
          last = member(source, members);
          GiveUp.unless(first >= 0 && first <= last);
        }
      }
      if (first >= 0) {
        members.add(first, last);
      }
    } while (!source.take(']'));
    return oneOf(members);
  }

  /** Reads a character; or reads a category, adds it, and gives -1. */
  private static int member(Source source, Members members) {
    if (!source.take('\\')) {
      return source.next();
    }
    Category category = Category.ofLetter(source.peek());
    if (category == null) {
      return source.escapedCharacter();
    }
    members.add(category, Character.isLowerCase(source.next()));
    return -1;
  }

  private static Term.OneOf oneOf(Members members) {
    return new Term.OneOf(new CharClass(members));
  }
}
