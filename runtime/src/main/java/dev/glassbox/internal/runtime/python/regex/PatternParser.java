package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Dialect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses Python's syntax. It gives up on a bad pattern, and on one that releases read apart. */
final class PatternParser {
  private static final int MAX_DEPTH = 60;

  final Map<String, Integer> names = new LinkedHashMap<>();
  int groupCount;

  /** The flags in force; after parsing, those of the whole pattern. */
  int flags;

  private final Source source;
  private final Dialect dialect;
  private final BitSet closedGroups = new BitSet();
  private int depth;

  PatternParser(String pattern, int flags, Dialect dialect) {
    source = new Source(pattern);
    this.flags = flags;
    this.dialect = dialect;
  }

  Term parse() {
    Term whole = choice();
    GiveUp.unless(source.peek() == Source.END && !(has(Flags.ASCII) && has(Flags.UNICODE)));
    flags |= has(Flags.ASCII) ? 0 : Flags.UNICODE;
    return whole;
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private Term choice() {
    List<Term> options = new ArrayList<>();
    do {
      options.add(sequence(depth == 0 && options.isEmpty()));
    } while (source.take('|'));
    return options.size() == 1 ? options.get(0) : new Term.Choice(options);
  }

  private Term sequence(boolean startsPattern) {
    List<Term> terms = new ArrayList<>();
    boolean mayRepeat = false;
    while (source.peek() != Source.END && source.peek() != '|' && source.peek() != ')') {
      int next = source.next();
      if (has(Flags.VERBOSE) && next == '#') {
        source.skipPast('\n');
      } else if (!has(Flags.VERBOSE) || !Category.SPACE.has(next, true)) {
        int[] bounds = bounds(next);
        if (bounds.length > 0) {
          GiveUp.unless(mayRepeat && bounds[0] <= bounds[1]);
          terms.add(new Term.Repeat(terms.remove(terms.size() - 1), bounds[0], bounds[1], greed()));
          mayRepeat = false;
          continue;
        }
        Term term = next == '(' ? parenthesised(startsPattern && terms.isEmpty()) : atom(next);
        if (term != null) {
          terms.add(term);
          mayRepeat = next == '(' || !(term instanceof Term.At);
        }
      }
    }
    return terms.size() == 1 ? terms.get(0) : new Term.Sequence(terms);
  }

  /** The least and greatest count of the quantifier that a character starts, or nothing. */
  private int[] bounds(int first) {
    if (first == '*' || first == '+' || first == '?') {
      return new int[] {first == '+' ? 1 : 0, first == '?' ? 1 : Term.UNBOUNDED};
    } else if (first == '{' && source.peek() != '}') {
      int start = source.position();
      String least = source.digits(10, Integer.MAX_VALUE);
      String most = source.take(',') ? source.digits(10, Integer.MAX_VALUE) : least;
      if (source.take('}')) {
        return new int[] {
          least.isEmpty() ? 0 : Source.numberOf(least),
          most.isEmpty() ? Term.UNBOUNDED : Source.numberOf(most)
        };
      }
      source.rewind(start);
    }
    return new int[0];
  }

  private Term.Greed greed() {
    if (source.take('?')) {
      return Term.Greed.LAZY;
    }
    return dialect.minor() >= 11 && source.take('+') ? Term.Greed.POSSESSIVE : Term.Greed.GREEDY;
  }

  private Term atom(int first) {
    return switch (first) {
      case '\\' -> escape();
      case '[' -> Characters.bracketed(source, flags);
      case '.' -> Characters.dot(flags);
      case '^' -> new Term.At(has(Flags.MULTILINE) ? Anchor.LINE_START : Anchor.START);
      case '$' -> new Term.At(has(Flags.MULTILINE) ? Anchor.LINE_END : Anchor.END);
      default -> Characters.literal(first, flags);
    };
  }

  private Term escape() {
    Category category = Category.ofLetter(source.peek());
    if (category != null) {
      return Characters.category(category, Character.isLowerCase(source.next()), flags);
    } else if (source.take('A')) {
      return new Term.At(Anchor.START);
    } else if (source.take('Z') || (dialect.minor() >= 14 && source.take('z'))) {
      return new Term.At(Anchor.VERY_END);
    } else if (source.take('b')) {
      return new Term.At(Anchor.BOUNDARY);
    } else if (source.take('B')) {
      return new Term.At(dialect.minor() >= 14 ? Anchor.NO_BOUNDARY : Anchor.NO_BOUNDARY_IN_TEXT);
    }
    int octal = source.octal();
    if (octal >= 0) {
      return Characters.literal(octal, flags);
    }
    String number = source.digits(10, 2);
    return number.isEmpty()
        ? Characters.literal(source.escapedCharacter(), flags)
        : new Term.Reference(closedGroup(number), has(Flags.IGNORECASE));
  }

  private int closedGroup(String name) {
    int number = names.getOrDefault(name, Source.numberOf(name));
    GiveUp.unless(number > 0 && closedGroups.get(number));
    return number;
  }

  /** What follows an opening parenthesis. It is null for a comment, or the pattern's flags. */
  private @Nullable Term parenthesised(boolean startsPattern) {
    if (!source.take('?')) {
      return group();
    } else if (source.take('P')) {
      return named();
    } else if (source.take('#')) {
      GiveUp.unless(source.skipPast(')'));
      return null;
    } else if (source.take('(')) {
      return conditional();
    } else if (source.take('>')) {
      GiveUp.unless(dialect.minor() >= 11);
      return new Term.Atomic(body());
    } else if (source.peek() == '<' || source.peek() == '=' || source.peek() == '!') {
      return look();
    }
    return flagged(startsPattern);
  }

  private Term body() {
    GiveUp.unless(++depth <= MAX_DEPTH);
    Term body = choice();
    source.expect(')');
    depth--;
    return body;
  }

  private Term group() {
    int number = ++groupCount;
    Term body = body();
    closedGroups.set(number);
    return new Term.Group(number, body);
  }

  private Term named() {
    boolean isReference = source.take('=');
    GiveUp.unless(isReference || source.take('<'));
    String name = source.name(isReference ? ')' : '>');
    GiveUp.unless(Source.numberOf(name) < 0);
    if (isReference) {
      return new Term.Reference(closedGroup(name), has(Flags.IGNORECASE));
    }
    GiveUp.unless(names.put(name, groupCount + 1) == null);
    return group();
  }

  private Term conditional() {
    int number = closedGroup(source.name(')'));
    GiveUp.unless(++depth <= MAX_DEPTH);
    Term ifSet = sequence(false);
    Term ifNot = source.take('|') ? sequence(false) : new Term.Sequence(List.of());
    source.expect(')');
    depth--;
    return new Term.Conditional(number, ifSet, ifNot);
  }

  private Term look() {
    boolean isBehind = source.take('<');
    boolean wanted = source.take('=');
    GiveUp.unless(wanted || source.take('!'));
    Term body = body();
    if (isBehind) {
      int width = body.width(true);
      GiveUp.unless(width == body.width(false) && width < Term.UNBOUNDED && !body.readsGroups());
    }
    return new Term.Look(body, isBehind, wanted);
  }

  private @Nullable Term flagged(boolean startsPattern) {
    int added = flagLetters();
    if (added != 0 && source.take(')')) {
      GiveUp.unless(startsPattern);
      flags |= added;
      return null;
    }
    boolean removes = source.take('-');
    int removed = flagLetters();
    source.expect(':');
    // A search may apply the outer ASCII flag to the first class inside a group that changes it.
    int alphabets = (added | removed) & (Flags.ASCII | Flags.UNICODE);
    GiveUp.unless(removes == (removed != 0) && (added & removed) == 0 && alphabets == 0);
    int outer = flags;
    flags = (flags | added) & ~removed;
    Term body = body();
    flags = outer;
    return body;
  }

  private int flagLetters() {
    int letters = 0;
    while (Flags.ofLetter(source.peek()) != 0) {
      letters |= Flags.ofLetter(source.next());
    }
    return letters;
  }
}
