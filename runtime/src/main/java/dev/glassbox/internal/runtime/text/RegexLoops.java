package dev.glassbox.internal.runtime.text;

import org.jspecify.annotations.Nullable;

/** Splits and replaces with our own machine. Each gives null if the JDK must do it instead. */
final class RegexLoops {
  private RegexLoops() {}

  static Text @Nullable [] split(RegexMachine machine, Text text, int limit) {
    Pieces pieces = new Pieces();
    int copied = text.offset;
    int end = machine.find(text, copied);
    for (; end >= 0 && pieces.wantsMore(limit); end = findNext(machine, text)) {
      // An empty match at the very start makes no piece.
      if (end > text.offset) {
        pieces.add(text.slice(copied, machine.slots[0]));
        copied = end;
      }
    }
    if (end == RegexMachine.UNDECIDED) {
      return null;
    }
    if (pieces.count() == 0) {
      return new Text[] {text};
    }
    pieces.add(text.slice(copied, text.end()));
    return pieces.toArray(limit);
  }

  static @Nullable Text replace(
      RegexMachine machine, Text text, Replacement replacement, boolean all) {
    Text first = replacement.literals.get(0);
    CharSet onlySet =
        all && first.isEmpty() && !replacement.usesGroups() ? machine.onlySet() : null;
    if (onlySet != null) {
      return remove(onlySet, text);
    }
    int end = machine.find(text, text.offset);
    if (end == RegexMachine.FAILED) {
      return text;
    }
    TextBuilder result = new TextBuilder(text.size + 16);
    int[] slots = machine.slots;
    int copied = text.offset;
    for (; end >= 0; end = all ? findNext(machine, text) : RegexMachine.FAILED) {
      result.appendSlice(text, copied, slots[0]);
      result.append(first);
      for (int i = 0; i < replacement.groups.size(); i++) {
        int slot = 2 * replacement.groups.get(i);
        if (slots[slot] >= 0) {
          result.appendSlice(text, slots[slot], slots[slot + 1]);
        }
        result.append(replacement.literals.get(i + 1));
      }
      copied = end;
    }
    result.appendSlice(text, copied, text.end());
    return end == RegexMachine.UNDECIDED ? null : result.toText();
  }

  private static Text remove(CharSet set, Text text) {
    byte[] bytes = text.bytes;
    byte[] kept = new byte[text.size];
    int size = 0;
    int continuations = 0;
    for (int at = text.offset, end = text.end(); at < end; ) {
      int lead = bytes[at];
      if (lead >= 0) {
        kept[size] = (byte) lead;
        size += set.ascii[lead] ? 0 : 1;
        at++;
        continue;
      }
      int width = Utf8.width(lead);
      if (set.step(bytes, at) < 0) {
        for (int i = 0; i < width; i++) {
          kept[size++] = bytes[at + i];
        }
        continuations += width - 1;
      }
      at += width;
    }
    return new Text(kept, 0, size, size - continuations);
  }

  private static int findNext(RegexMachine machine, Text text) {
    int end = machine.slots[1];
    if (machine.slots[0] < end) {
      return machine.find(text, end);
    }
    return end == text.end()
        ? RegexMachine.FAILED
        : machine.find(text, end + Utf8.width(text.bytes[end]));
  }
}
