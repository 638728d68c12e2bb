package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.Helper;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The elements of a collection that the kernel did not make, by position. */
@Helper(Helper.Kind.READS)
public final class CapturedElements {
  /** The elements of a collection that is not a map, or the keys of one. */
  public static final int KEYS = 0;

  public static final int VALUES = 1;

  /** What a Scala collection's iterator gives, which for a map is pairs. */
  public static final int WHOLE = 2;

  private final Object collection;
  private final int part;
  private final boolean canChange;
  private final boolean isIndexed;
  private Cell @Nullable [] cells;

  /** Negative until it is known, since a list counts its elements each time. */
  private int size = -1;

  private CapturedElements(Object collection, int part, boolean canChange) {
    this.collection = collection;
    this.part = part;
    this.canChange = canChange;
    this.isIndexed =
        collection instanceof scala.collection.IndexedSeq<?> || collection instanceof RandomAccess;
  }

  /** Gives up unless it is a library's plain collection. */
  @Helper(value = Helper.Kind.AMBIENT, mayThrow = true)
  public static CapturedElements of(Object collection, int part) {
    return new CapturedElements(collection, part, Vetting.canChange(collection));
  }

  /** The elements as they are now. */
  public CapturedElements current() {
    return canChange && !isIndexed ? new CapturedElements(collection, part, false) : this;
  }

  public int size() {
    if (size < 0 || canChange) {
      size = sizeOf(collection);
    }
    return size;
  }

  /** The index must be in range. */
  public Cell get(int index) {
    if (cells != null) {
      return cells[index];
    }
    if (isIndexed && (canChange || size() > CapturedLookup.CACHE_LIMIT)) {
      return new Cell(
          collection instanceof List<?> list
              ? list.get(index)
              : ((scala.collection.Seq<?>) collection).apply(index));
    }
    Object[] elements = list(collection, part);
    Cell[] listed = new Cell[elements.length];
    Arrays.setAll(listed, i -> new Cell(elements[i]));
    cells = listed;
    return listed[index];
  }

  static int sizeOf(Object collection) {
    if (collection instanceof Map<?, ?> map) {
      return map.size();
    }
    return collection instanceof Collection<?> elements
        ? elements.size()
        : ((scala.collection.Iterable<?>) collection).size();
  }

  static Object[] list(Object collection, int part) {
    if (collection instanceof Map<?, ?> map) {
      return (part == KEYS ? map.keySet() : map.values()).toArray();
    }
    if (collection instanceof Collection<?> elements) {
      return elements.toArray();
    }
    scala.collection.Iterator<?> iterator = ((scala.collection.Iterable<?>) collection).iterator();
    Object[] elements = new Object[sizeOf(collection)];
    for (int i = 0; i < elements.length; i++) {
      Object element = iterator.next();
      if (part != WHOLE
          && collection instanceof scala.collection.Map<?, ?>
          && element instanceof Tuple2<?, ?> pair) {
        element = part == KEYS ? pair._1() : pair._2();
      }
      elements[i] = element;
    }
    return elements;
  }
}
