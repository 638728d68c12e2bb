package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Gathered;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.Map;
import java.util.Objects;

/** {@code List.of}, {@code Set.of} and {@code Map.of}, whose order differs from run to run. */
@ModelsOf("java.util.List")
final class JavaLiterals {
  private static final String OF = "of";

  private JavaLiterals() {}

  @Model(value = Model.Kind.STATIC, name = OF)
  static Object list(@Gathered Object[] elements) {
    Source source = new ArraySource(elements).stable();
    requireNoNull(source);
    return new JavaList(JavaList.LIST, source, Equality.javaWithoutNull());
  }

  @Model(value = Model.Kind.STATIC, name = OF, owner = JavaSet.SET)
  static Object set(@Gathered Object[] elements) {
    Source keys = new ArraySource(elements).stable();
    return new JavaSet(JavaSet.SET, listed(keys, keys));
  }

  @Model(value = Model.Kind.STATIC, name = OF, owner = JavaMap.MAP)
  static Object map(@Gathered Object[] keysAndValues) {
    int size = keysAndValues.length / 2;
    return map(
        Constants.tabulate(size, i -> keysAndValues[2 * i]),
        Constants.tabulate(size, i -> keysAndValues[2 * i + 1]));
  }

  @Model(value = Model.Kind.STATIC, owner = JavaMap.MAP)
  static Object entry(Object key, Object value) {
    return new JavaEntry(Objects.requireNonNull(key), Objects.requireNonNull(value), null, 0);
  }

  @Model(value = Model.Kind.STATIC, owner = JavaMap.MAP)
  static Object ofEntries(Map.Entry<?, ?>[] entries) {
    if (!Eval.isDissolvedArray(entries)) {
      throw Eval.unsupported("makes a map of entries that are not listed");
    }
    return map(
        Constants.tabulate(entries.length, i -> entries[i].getKey()),
        Constants.tabulate(entries.length, i -> entries[i].getValue()));
  }

  private static Object map(Cells keys, Cells values) {
    requireNoNull(values);
    return new JavaMap(JavaMap.MAP, listed(keys, values));
  }

  private static Lookup listed(Source keys, Source values) {
    requireNoNull(keys);
    Listed listed = Listed.of(keys, values, Equality.javaWithoutNull(), Layout.UNKNOWN);
    listed.requireDistinct();
    return listed;
  }

  private static void requireNoNull(Source elements) {
    if (!Constants.areKeys(elements) && Flow.of(elements).exists(Objects::isNull)) {
      throw Eval.failure(NullPointerException.class);
    }
  }
}
