package dev.glassbox.internal.runtime.python.time;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.glassbox.internal.runtime.GiveUp;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a TZif file (RFC 8536). It gives up on one that C libraries may read in different ways. */
final class ZoneFile {
  private static final int MAGIC = 0x545a6966;
  private static final int LARGEST = 1 << 20;
  private static final int COUNTS_AT = 20;

  private record Counts(int universal, int standard, int leaps, int changes, int types, int chars) {
    int bytes(int timeSize) {
      return changes * (timeSize + 1) + types * 6 + chars + standard + universal;
    }
  }

  private ZoneFile() {}

  static ZoneRules read(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST) {
        throw GiveUp.onRow();
      }
      return parse(ByteBuffer.wrap(Files.readAllBytes(file)));
    } catch (IOException
        | BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException e) {
      throw GiveUp.onRow();
    }
  }

  private static ZoneRules parse(ByteBuffer in) {
    int narrowData = header(in).bytes(Integer.BYTES);
    in.position(in.position() + narrowData);
    Counts counts = header(in);
    int start = in.position();
    int indexesAt = start + counts.changes() * Long.BYTES;
    ZoneRules.Period[] types = types(in, indexesAt + counts.changes(), counts);
    long[] changes = new long[counts.changes()];
    ZoneRules.Period[] periods = new ZoneRules.Period[changes.length + 1];
    periods[0] = types[0];
    for (int i = 0; i < changes.length; i++) {
      changes[i] = in.getLong();
      periods[i + 1] = types[Byte.toUnsignedInt(in.get(indexesAt + i))];
    }
    GiveUp.unless(!types[0].isSummer());
    requireSpaced(changes, periods);
    int footerAt = start + counts.bytes(Long.BYTES);
    String footer = ascii(in, footerAt, in.limit() - footerAt).strip();
    if (footer.isEmpty()) {
      return new ZoneRules(changes, periods, null);
    }
    YearlyRule rule = YearlyRule.parse(footer);
    GiveUp.unless(changes.length > 0 || !rule.hasSummer());
    long last = changes.length == 0 ? 0 : changes[changes.length - 1];
    GiveUp.unless(rule.at(last).equals(periods[changes.length]));
    return new ZoneRules(changes, periods, rule.hasSummer() ? rule : null);
  }

  private static Counts header(ByteBuffer in) {
    int start = in.position();
    GiveUp.unless(in.getInt() == MAGIC && in.get() >= '2');
    in.position(start + COUNTS_AT);
    Counts counts = new Counts(count(in), count(in), count(in), count(in), count(in), count(in));
    GiveUp.unless(counts.leaps() == 0);
    return counts;
  }

  private static int count(ByteBuffer in) {
    int count = in.getInt();
    GiveUp.unless(count >= 0 && count < LARGEST);
    return count;
  }

  private static ZoneRules.Period[] types(ByteBuffer in, int start, Counts counts) {
    String names = ascii(in, start + 6 * counts.types(), counts.chars());
    ZoneRules.Period[] types = new ZoneRules.Period[counts.types()];
    for (int i = 0; i < types.length; i++) {
      int offset = in.getInt(start + 6 * i);
      GiveUp.unless(offset > -ZoneRules.DAY && offset < ZoneRules.DAY);
      int nameAt = Byte.toUnsignedInt(in.get(start + 6 * i + 5));
      String name = names.substring(nameAt, names.indexOf(0, nameAt));
      types[i] = new ZoneRules.Period(offset, in.get(start + 6 * i + 4) != 0, name);
    }
    return types;
  }

  /** A local time is resolved by looking a day to each side, which must find one shift at most. */
  private static void requireSpaced(long[] changes, ZoneRules.Period[] periods) {
    long lastShift = Long.MIN_VALUE;
    for (int i = 0; i < changes.length; i++) {
      GiveUp.unless(i == 0 || changes[i] > changes[i - 1]);
      int shift = periods[i + 1].offset() - periods[i].offset();
      if (shift != 0) {
        GiveUp.unless(
            changes[i] > lastShift + 2 * ZoneRules.DAY && Math.abs(shift) <= ZoneRules.DAY);
        lastShift = changes[i];
      }
    }
  }

  private static String ascii(ByteBuffer in, int start, int length) {
    return US_ASCII.decode(in.slice(start, length)).toString();
  }
}
