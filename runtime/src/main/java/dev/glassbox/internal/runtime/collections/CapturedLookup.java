package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Option;

/**
 * Looks keys up in a map, a set or a sequence that the kernel did not make.
 *
 * <p>The collection itself answers at first. An immutable one gets an index by text once it has
 * answered often enough to pay for it, so a short task never pays for a large broadcast.
 */
@Helper(value = Helper.Kind.READS, mayThrow = true)
public final class CapturedLookup {
  /** The largest collection of which a task keeps a converted copy. */
  static final int CACHE_LIMIT = 1 << 17;

  private static final int LOOKUPS_PER_KEY = 4;
  private static final Cell PRESENT = new Cell(null);

  private final Object collection;
  private final boolean canChange;
  private int lookups;
  private int indexAfter = LOOKUPS_PER_KEY;
  private @Nullable Map<Text, Cell> byText;
  private @Nullable Cell fallback;

  private CapturedLookup(Object collection) {
    this.collection = collection;
    this.canChange = Vetting.canChange(collection);
  }

  /** Gives up unless it is a library's plain collection. */
  @Helper(value = Helper.Kind.AMBIENT, mayThrow = true)
  public static CapturedLookup of(Object collection) {
    return new CapturedLookup(collection);
  }

  /** The key's value, or any cell if this is not a map; null if the key is absent. */
  public @Nullable Cell findText(Text key) {
    if (byText != null) {
      return byText.get(key);
    }
    if (!canChange && ++lookups == indexAfter) {
      considerIndex();
    }
    return ask(key.toString());
  }

  /** Like {@link #findText}, for a key of any other class. */
  public @Nullable Cell find(@Nullable Object key) {
    if (!isPlainKey(key)) {
      throw GiveUp.onRow();
    }
    return ask(key);
  }

  /** What a Scala map's {@code apply} gives for an absent key, or null if it throws. */
  public @Nullable Cell fallback() {
    if (fallback == null && hasDefault()) {
      Object function = Vetting.field(collection, value -> !Vetting.isCollection(value));
      // Only withDefaultValue makes its function in this class, and that ignores its argument.
      if (!(function instanceof Function1<?, ?> constant)
          || !function.getClass().getName().startsWith("scala.collection.immutable.Map$$Lambda")) {
        throw GiveUp.onRow();
      }
      fallback = new Cell(constant.apply(null));
    }
    return fallback;
  }

  /** The {@link Layout} of a set or a map that is filtered from this one. */
  @Helper
  public int layout() {
    if (collection instanceof scala.collection.immutable.HashMap<?, ?>
        || collection instanceof scala.collection.immutable.HashSet<?>) {
      return Layout.TRIE;
    }
    String name = collection.getClass().getName();
    return !hasDefault()
            && (name.startsWith("scala.collection.immutable.Map$")
                || name.startsWith("scala.collection.immutable.Set$"))
        ? Layout.SMALL
        : Layout.UNKNOWN;
  }

  @Helper
  public boolean hasDefault() {
    return Planned.hasDefault(collection);
  }

  private void considerIndex() {
    int size = CapturedElements.sizeOf(collection);
    if (size > CACHE_LIMIT) {
      return;
    }
    if (lookups < LOOKUPS_PER_KEY * size) {
      indexAfter = LOOKUPS_PER_KEY * size;
      return;
    }
    Map<Text, Cell> index = new HashMap<>(4 * size);
    for (Object key : CapturedElements.list(collection, CapturedElements.KEYS)) {
      if (key instanceof String string) {
        index.put(Text.of(string), isMap() ? ask(string) : PRESENT);
      }
    }
    byText = index;
  }

  private boolean isMap() {
    return collection instanceof Map<?, ?> || collection instanceof scala.collection.Map<?, ?>;
  }

  @SuppressWarnings("unchecked") // Erased: each takes a key of any class.
  private @Nullable Cell ask(@Nullable Object key) {
    if (collection instanceof Map<?, ?> map) {
      Object value = map.get(key);
      return value != null || map.containsKey(key) ? new Cell(value) : null;
    }
    if (collection instanceof Collection<?> elements) {
      return elements.contains(key) ? PRESENT : null;
    }
    if (collection instanceof scala.collection.Map<?, ?> map) {
      Option<?> value = ((scala.collection.Map<Object, ?>) map).get(key);
      return value.isEmpty() ? null : new Cell(value.get());
    }
    boolean isPresent =
        collection instanceof scala.collection.Set<?> set
            ? ((scala.collection.Set<Object>) set).contains(key)
            : ((scala.collection.Seq<Object>) collection).contains(key);
    return isPresent ? PRESENT : null;
  }

  /** Whether comparing and hashing the key runs none of the user's code. */
  private static boolean isPlainKey(@Nullable Object key) {
    if (key == null || key instanceof Enum<?>) {
      return true;
    }
    if (key instanceof scala.Product product && key.getClass().getName().startsWith("scala.")) {
      for (int i = 0; i < product.productArity(); i++) {
        if (!isPlainKey(product.productElement(i))) {
          return false;
        }
      }
      return true;
    }
    return !(key instanceof Iterable<?> || key instanceof Map<?, ?>)
        && (key.getClass().getClassLoader() == null
            || key instanceof scala.math.ScalaNumber
            || key.getClass() == java.sql.Date.class
            || key.getClass() == java.sql.Timestamp.class);
  }
}
