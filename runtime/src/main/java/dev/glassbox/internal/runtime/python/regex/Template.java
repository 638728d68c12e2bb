package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Prepared;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.Utf8;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The replacement of {@code re.sub}: literals, with a reference to a group between each two. */
@Prepared
public final class Template implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String[] NO_NAMES = {};
  private static final int[] NO_NUMBERS = {};

  final Text[] literals;
  private final String[] names;

  /** What each name spells, or -1 for an identifier. */
  private final int[] numbers;

  private Template(Text[] literals, String[] names) {
    this.literals = literals;
    this.names = names;
    numbers =
        names.length == 0 ? NO_NUMBERS : Arrays.stream(names).mapToInt(Source::numberOf).toArray();
  }

  public static Template of(Text template) {
    int start = template.utf8Offset();
    if (Utf8.find(template.utf8Array(), start, template.end(), (byte) '\\') < 0) {
      return new Template(new Text[] {template}, NO_NAMES);
    }
    Source source = new Source(template.toString());
    List<Text> literals = new ArrayList<>();
    List<String> names = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    while (source.peek() != Source.END) {
      if (!source.take('\\')) {
        literal.appendCodePoint(source.next());
        continue;
      }
      String name = escape(source, literal);
      if (!name.isEmpty()) {
        names.add(name);
        literals.add(Text.of(literal.toString()));
        literal.setLength(0);
      }
    }
    literals.add(Text.of(literal.toString()));
    return new Template(literals.toArray(new Text[0]), names.toArray(NO_NAMES));
  }

  /** Gives the name of the group that an escape refers to; or appends it, and gives nothing. */
  private static String escape(Source source, StringBuilder literal) {
    if (source.take('g')) {
      source.expect('<');
      return source.name('>');
    }
    int octal = source.octal();
    String number = octal < 0 ? source.digits(10, 2) : "";
    if (octal >= 0) {
      literal.append((char) octal);
    } else if (number.isEmpty()) {
      int next = source.next();
      if (Source.isReserved(next)) {
        literal.append((char) Source.control(next));
      } else {
        literal.append(next == '\\' ? "" : "\\").appendCodePoint(next);
      }
    }
    return number;
  }

  /** The numbers of the groups that it refers to. It gives up if the pattern lacks one. */
  int[] groupsIn(Program program) {
    int[] groups = numbers;
    for (int i = 0; i < groups.length; i++) {
      if (groups[i] < 0) {
        groups = groups.clone();
        groups[i] = program.names.getOrDefault(names[i], Integer.MAX_VALUE);
      }
      GiveUp.unless(groups[i] <= program.groupCount);
    }
    return groups;
  }

  /** Appends itself, filled in from a match whose slots lie a shift before its text's positions. */
  void appendTo(Output output, int[] groups, Text text, int[] slots, int shift) {
    output.append(literals[0]);
    for (int i = 0; i < groups.length; i++) {
      int to = slots[2 * groups[i] + 1];
      if (to >= 0) {
        output.append(text, slots[2 * groups[i]] + shift, to + shift);
      }
      output.append(literals[i + 1]);
    }
  }
}
