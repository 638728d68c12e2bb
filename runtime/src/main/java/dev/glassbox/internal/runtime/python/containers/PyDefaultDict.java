package dev.glassbox.internal.runtime.python.containers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Model.Effect;
import dev.glassbox.internal.runtime.python.PyType;
import dev.glassbox.internal.runtime.python.text.StrBuilder;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** Python's {@code collections.defaultdict}, with a factory that gives the same at each call. */
@PyType(value = "collections.defaultdict", bases = "dict", mutable = true)
public final class PyDefaultDict extends PyDict {
  private static final long serialVersionUID = 1L;

  /** What the factory gives. A missing key gets a deep copy. */
  private final @Nullable Object sample;

  /** The factory, if it is a built-in class. */
  private final @Nullable Text factory;

  private PyDefaultDict(@Nullable Object sample, @Nullable Text factory) {
    this.sample = sample;
    this.factory = factory;
  }

  /**
   * Takes the name of a built-in class. It may outgrow the budget, for data that will be frozen.
   */
  public static PyDefaultDict unbounded(Text factory) {
    Object sample =
        switch (factory.toString()) {
          case "int" -> 0L;
          case "float" -> 0.0;
          case "bool" -> false;
          case "str" -> Text.EMPTY;
          case "list" -> new PyList();
          case "set" -> new PySet();
          case "dict" -> new PyDict();
          default -> throw GiveUp.onRow();
        };
    PyDefaultDict dict = new PyDefaultDict(sample, factory);
    dict.unbounded = true;
    return dict;
  }

  /** As {@link #unbounded(Text)}, for a factory that gives this value. */
  public static PyDefaultDict unboundedConstant(@Nullable Object value) {
    PyDefaultDict dict = new PyDefaultDict(value, null);
    dict.unbounded = true;
    return dict;
  }

  @Model(
      value = "native.default_dict(sample, factory, /)",
      returns = "collections.defaultdict[,$0]")
  public static PyDefaultDict giving(@Nullable Object sample, @Nullable Text factory) {
    return new PyDefaultDict(sample, factory);
  }

  @Override
  PyDefaultDict blank() {
    return new PyDefaultDict(sample, factory);
  }

  @Model(
      value = "collections.defaultdict.copy(self, /)",
      returns = "collections.defaultdict[item($0),value($0)]")
  public PyDefaultDict copy() {
    return (PyDefaultDict) duplicate();
  }

  @Model(
      value = "operator.getitem(a, b, /)",
      effect = Effect.CHANGES,
      stores = "$1,value($0)",
      returns = "value($0)")
  public @Nullable Object getOrAdd(@Nullable Object key) {
    return getItem(key);
  }

  /** Whether indexing a value would add the key to it, if that matters. */
  public static boolean wouldAdd(boolean matters, @Nullable Object value, @Nullable Object key) {
    return matters && value instanceof PyDefaultDict dict && !dict.containsKey(key);
  }

  @Override
  @Nullable Object missing(@Nullable Object key) {
    requireUnfrozen();
    Object value = Copies.fresh(sample);
    put(key, value);
    return value;
  }

  @Override
  void print(StrBuilder out, int depth) {
    if (factory == null) {
      throw GiveUp.onRow();
    }
    Elements.write(out, "defaultdict(<class '" + factory + "'>, ");
    super.print(out, depth);
    out.appendAscii(')');
  }
}
