package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.PyObject;
import dev.glassbox.internal.runtime.python.PyType;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.text.Strings;
import dev.glassbox.internal.runtime.text.CodePoints;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A match of a pattern. It never changes. */
@PyType("re.Match")
public final class PyMatch extends PyObject {
  private static final long serialVersionUID = 1L;

  private static final long MAX_SHOWN = 50;

  static final int UNCOUNTED = -1;

  private final PyPattern pattern;
  private final Text string;
  private final int[] slots;

  /** The string's offset when the slots were filled. Serialising a string may move it. */
  private final int origin;

  /** The code points before the match, if the string is not ASCII and they were counted. */
  private final int startIndex;

  PyMatch(PyPattern pattern, Text string, int[] slots, int startIndex) {
    this.pattern = pattern;
    this.string = string;
    this.slots = slots;
    this.startIndex = startIndex;
    origin = string.utf8Offset();
  }

  int bytesBefore(int slot) {
    return slots[slot] - origin;
  }

  private int position(int slot) {
    return string.utf8Offset() + bytesBefore(slot);
  }

  private int checked(long number) {
    if (number < 0 || number > pattern.program.groupCount) {
      throw PyError.INDEX;
    }
    return (int) number;
  }

  private int numberOf(@Nullable Object group) {
    if (group instanceof Text name) {
      return checked(pattern.program.names.getOrDefault(name.toString(), -1));
    } else if (group instanceof Long number) {
      return checked(number);
    }
    throw GiveUp.onRow();
  }

  @Model(value = "re.Match.group(self, /)", mayFail = false)
  public Text whole() {
    return string.slice(position(0), position(1));
  }

  @Model({"re.Match.group(self, group, /)", "operator.getitem(a, b, /)"})
  public @Nullable Text group(long number) {
    int slot = 2 * checked(number);
    return slots[slot + 1] < 0 ? null : string.slice(position(slot), position(slot + 1));
  }

  @Model({"re.Match.group(self, group, /)", "operator.getitem(a, b, /)"})
  public @Nullable Text group(Text name) {
    return getItem(name);
  }

  @Model("re.Match.group(self, first, second, /, *others)")
  public PyTuple group(@Nullable Object first, @Nullable Object second, PyTuple others) {
    @Nullable Object[] groups = new Object[others.size() + 2];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = getItem(i == 0 ? first : i == 1 ? second : others.get(i - 2));
    }
    return PyTuple.of(groups);
  }

  @Model(value = "re.Match.groups(self, /, default=None)", effect = Model.Effect.SHARES)
  public PyTuple groups(@Nullable Object absent) {
    @Nullable Object[] groups = new Object[pattern.program.groupCount];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = groupOr(i + 1, absent);
    }
    return PyTuple.of(groups);
  }

  @Model(value = "re.Match.groupdict(self, /)", returns = "dict[str,str|None]")
  public PyDict groupdict() {
    return groupdict(null);
  }

  @Model(value = "re.Match.groupdict(self, /, default)", effect = Model.Effect.SHARES)
  public PyDict groupdict(@Nullable Object absent) {
    PyDict groups = new PyDict();
    pattern.program.names.forEach(
        (name, number) -> groups.put(Text.of(name), groupOr(number, absent)));
    return groups;
  }

  private @Nullable Object groupOr(int number, @Nullable Object absent) {
    Text captured = group(number);
    return captured == null ? absent : captured;
  }

  @Model("re.Match.start(self, group=0, /)")
  public long start(@Nullable Object group) {
    return index(2 * numberOf(group));
  }

  @Model("re.Match.end(self, group=0, /)")
  public long end(@Nullable Object group) {
    return index(2 * numberOf(group) + 1);
  }

  @Model(value = "re.Match.span(self, group=0, /)", returns = "tuple[int,int]")
  public PyTuple span(@Nullable Object group) {
    return PyTuple.of(start(group), end(group));
  }

  private long index(int slot) {
    if (slots[slot | 1] < 0) {
      return -1;
    } else if (string.isAscii()) {
      return bytesBefore(slot);
    }
    boolean isAhead = startIndex != UNCOUNTED && slots[slot] >= slots[0];
    int from = isAhead ? position(0) : string.utf8Offset();
    return (isAhead ? startIndex : 0L)
        + CodePoints.between(string.utf8Array(), from, position(slot));
  }

  @Model("re.Match.expand(self, /, template)")
  public Text expand(Template template) {
    Output output = new Output(32);
    int[] groups = template.groupsIn(pattern.program);
    template.appendTo(output, groups, string, slots, string.utf8Offset() - origin);
    return output.toText();
  }

  @Model(value = "re.Match.lastindex", mayFail = false)
  public @Nullable Long lastIndex() {
    return pattern.program.groupCount == 0 || slots[pattern.program.lastIndexSlot] < 0
        ? null
        : Long.valueOf(slots[pattern.program.lastIndexSlot]);
  }

  @Model(value = "re.Match.lastgroup", mayFail = false)
  public @Nullable Text lastGroup() {
    for (Map.Entry<String, Integer> named : pattern.program.names.entrySet()) {
      if (named.getValue() == slots[pattern.program.lastIndexSlot]) {
        return Text.of(named.getKey());
      }
    }
    return null;
  }

  @Model(value = "re.Match.string", mayFail = false)
  public Text string() {
    return string;
  }

  @Model(value = "re.Match.re", mayFail = false)
  public PyPattern pattern() {
    return pattern;
  }

  @Model(value = "operator.truth(a, /)", mayFail = false)
  @Override
  public boolean isTrue() {
    return true;
  }

  @Override
  public @Nullable Text getItem(@Nullable Object key) {
    return group(numberOf(key));
  }

  @Override
  public Text repr() {
    Text shown = Strings.slice(Strings.repr(whole()), null, MAX_SHOWN, null);
    return Text.of(
        "<re.Match object; span=(" + index(0) + ", " + index(1) + "), match=" + shown + ">");
  }

  /** Two matches are equal only if they are one object, which a kernel need not preserve. */
  @Override
  public boolean isEqualTo(@Nullable Object other) {
    GiveUp.unless(!(other instanceof PyMatch));
    return false;
  }

  @Override
  public long weight() {
    return slots.length;
  }
}
