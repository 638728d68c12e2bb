package dev.glassbox.internal.runtime.python.time;

import static dev.glassbox.internal.runtime.python.time.Micros.PER_DAY;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.PyType;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** A {@code datetime.timezone}: a fixed offset from UTC. */
@PyType(value = "datetime.timezone", bases = "datetime.tzinfo")
public final class PyTimeZone extends PyZone {
  private static final long serialVersionUID = 1L;

  private static final PyTimeZone UTC = new PyTimeZone(0, null);

  private final long offset;
  private final @Nullable String name;

  private PyTimeZone(long offset, @Nullable String name) {
    this.offset = offset;
    this.name = name;
  }

  @Model("datetime.timezone(offset)")
  public static PyTimeZone of(PyTimeDelta offset) {
    return ofMicros(offset.totalMicros(), null);
  }

  @Model("datetime.timezone(offset, name)")
  public static PyTimeZone of(PyTimeDelta offset, Text name) {
    return ofMicros(offset.totalMicros(), name.toString());
  }

  static PyTimeZone ofMicros(long offset, @Nullable String name) {
    if (Math.abs(offset) >= PER_DAY) {
      throw PyError.VALUE;
    }
    return offset == 0 && name == null ? UTC : new PyTimeZone(offset, name);
  }

  long offset() {
    return offset;
  }

  @Override
  long offsetAt(long local, boolean fold) {
    return offset;
  }

  @Override
  Text nameAt(long local, boolean fold) {
    return str();
  }

  @Override
  int summerFlagAt(long local, boolean fold) {
    return -1;
  }

  @Override
  PyDateTime atInstant(long instant) {
    return PyDateTime.ofSum(instant, offset, this);
  }

  @Override
  public Text str() {
    if (name != null) {
      return Text.of(name);
    }
    Pen pen = new Pen(9).ascii("UTC");
    return (offset == 0 ? pen : pen.offset(offset, ":")).toText();
  }

  @Override
  public Text repr() {
    if (name == null && offset == 0) {
      return Text.of("datetime.timezone.utc");
    }
    Pen pen = new Pen(64).ascii("datetime.timezone(").text(PyTimeDelta.ofMicros(offset).repr());
    if (name != null) {
      if (!name.chars().allMatch(c -> c >= ' ' && c <= '~' && c != '\'' && c != '\\')) {
        throw GiveUp.onRow();
      }
      pen.ascii(", '").ascii(name).ascii('\'');
    }
    return pen.ascii(')').toText();
  }

  @Override
  public boolean isEqualTo(@Nullable Object other) {
    return other instanceof PyTimeZone zone ? offset == zone.offset : Operands.equalsForeign(other);
  }

  @Override
  public int keyHash() {
    return Long.hashCode(offset);
  }
}
