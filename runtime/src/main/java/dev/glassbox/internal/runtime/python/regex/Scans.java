package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.text.CodePoints;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** The models that list what a pattern finds in a text, or what lies between. */
public final class Scans {
  private static final int MAX_ITEMS = 1 << 22;

  private Scans() {}

  /** {@code findall}, for a pattern with one group at most. */
  @Model(
      value = "native.re_find_strings(pattern, string, pos, endpos, /)",
      returns = "list[str]",
      rejectsNone = true)
  public static PyList findStrings(PyPattern pattern, Text string, long pos, long endpos) {
    Finder finder = new Finder(pattern.program, string, pos, endpos);
    PyList found = new PyList();
    while (finder.find()) {
      add(found, finder.groupOrEmpty(pattern.program.groupCount));
    }
    return found;
  }

  /** {@code findall}, for a pattern with several groups. */
  @Model(
      value = "native.re_find_tuples(pattern, string, pos, endpos, /)",
      returns = "list[tuple]",
      rejectsNone = true)
  public static PyList findTuples(PyPattern pattern, Text string, long pos, long endpos) {
    Finder finder = new Finder(pattern.program, string, pos, endpos);
    PyList found = new PyList();
    while (finder.find()) {
      Object[] groups = new Object[pattern.program.groupCount];
      GiveUp.unless(found.size() < MAX_ITEMS / groups.length);
      for (int i = 0; i < groups.length; i++) {
        groups[i] = finder.groupOrEmpty(i + 1);
      }
      found.append(PyTuple.of(groups));
    }
    return found;
  }

  /** The first matches, or all if the count is 0. */
  @Model(
      value = "native.re_matches(pattern, string, pos, endpos, count, /)",
      returns = "list[re.Match]",
      rejectsNone = true)
  public static PyList matches(PyPattern pattern, Text string, long pos, long endpos, long count) {
    Finder finder = new Finder(pattern.program, string, pos, endpos);
    PyList found = new PyList();
    int counted = finder.begin;
    int index = 0;
    while ((count == 0 || found.size() < count) && finder.find()) {
      GiveUp.unless(found.size() < MAX_ITEMS / finder.slots.length);
      int start = finder.slots[0];
      index += string.isAscii() ? 0 : CodePoints.between(finder.bytes, counted, start);
      counted = start;
      found.append(new PyMatch(pattern, string, finder.slots.clone(), index));
    }
    return found;
  }

  /** {@code split}, for a pattern without groups. */
  @Model(
      value = "native.re_split(pattern, string, maxsplit, /)",
      returns = "list[str]",
      rejectsNone = true)
  public static PyList split(PyPattern pattern, Text string, long maxsplit) {
    Finder finder = new Finder(pattern.program, string);
    PyList pieces = new PyList();
    int copied = finder.begin;
    for (long made = 0; (maxsplit == 0 || made < maxsplit) && finder.find(); made++) {
      add(pieces, string.slice(copied, finder.slots[0]));
      for (int number = 1; number <= pattern.program.groupCount; number++) {
        add(pieces, finder.group(number));
      }
      copied = finder.slots[1];
    }
    pieces.append(string.slice(copied, finder.end));
    return pieces;
  }

  @Model(
      value = "native.re_split_with_groups(pattern, string, maxsplit, /)",
      returns = "list[str|None]",
      rejectsNone = true)
  public static PyList splitWithGroups(PyPattern pattern, Text string, long maxsplit) {
    return split(pattern, string, maxsplit);
  }

  private static void add(PyList list, @Nullable Text item) {
    GiveUp.unless(list.size() < MAX_ITEMS);
    list.append(item);
  }
}
