package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.Helper;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads an immutable collection while a function is planned, to turn it into constants. */
@Helper
public final class Planned {
  public static final int MIXED = 0;
  public static final int STRINGS = 1;
  public static final int INTS = 2;
  public static final int LONGS = 3;
  public static final int DOUBLES = 4;
  public static final int BOOLEANS = 5;

  /** The most elements that become constants one by one. */
  public static final int LIMIT = 32;

  /** The most keys of a set or map whose lookups become a table of constants. */
  private static final int TABLE_LIMIT = 1000;

  /** Caches keep a table's text after its query, and each task is sent it a second time. */
  private static final int TEXT_LIMIT = 100_000;

  /** The most elements whose classes are looked at. */
  private static final int SURVEY_LIMIT = 1 << 12;

  private Planned() {}

  /** The number of elements, if it is a plain collection of 1 to {@code limit}; otherwise 0. */
  public static int sizeUpTo(Object collection, int limit) {
    if (Vetting.of(collection) != Vetting.Verdict.IMMUTABLE) {
      return 0;
    }
    int size = CapturedElements.sizeOf(collection);
    return size <= limit ? size : 0;
  }

  /** The one class of a plain collection's keys or values, if none of them is null. */
  public static int classOf(Object collection, int part) {
    Object[] elements = survey(collection, part);
    if (elements.length == 0) {
      return MIXED;
    }
    int first = classOf(elements[0]);
    return Arrays.stream(elements).allMatch(element -> classOf(element) == first) ? first : MIXED;
  }

  /** Like {@link #classOf}, but MIXED if they are too many or too long for a table. */
  public static int classInTable(Object collection, int part) {
    if (sizeUpTo(collection, TABLE_LIMIT) == 0) {
      return MIXED;
    }
    long characters =
        Arrays.stream(CapturedElements.list(collection, part))
            .mapToLong(element -> element instanceof String text ? text.length() : 0)
            .sum();
    return characters <= TEXT_LIMIT ? classOf(collection, part) : MIXED;
  }

  /** Whether a plain collection's keys or values are all known to be Scala's sets. */
  public static boolean areSets(Object collection, int part) {
    return areAll(survey(collection, part), scala.collection.Set.class);
  }

  public static boolean areMaps(Object collection, int part) {
    return areAll(survey(collection, part), scala.collection.Map.class);
  }

  /** Scala 2.13 ships the keys of a {@code ListMap} as a plain set, which hashes more than four. */
  public static boolean isShippedInOrder(Object collection) {
    return !collection.getClass().getName().endsWith("MapOps$ImmutableKeySet")
        || CapturedElements.sizeOf(collection) <= Layout.SMALL_LIMIT;
  }

  public static boolean hasDefault(Object collection) {
    return collection.getClass().getName().endsWith("Map$WithDefault");
  }

  /** The keys or values of a plain collection, or none if it has too many to look at. */
  private static Object[] survey(Object collection, int part) {
    return sizeUpTo(collection, SURVEY_LIMIT) == 0
        ? new Object[0]
        : CapturedElements.list(collection, part);
  }

  private static boolean areAll(Object[] elements, Class<?> type) {
    return elements.length > 0 && Arrays.stream(elements).allMatch(type::isInstance);
  }

  private static int classOf(@Nullable Object element) {
    if (element instanceof String) {
      return STRINGS;
    }
    if (element instanceof Integer) {
      return INTS;
    }
    if (element instanceof Long) {
      return LONGS;
    }
    if (element instanceof Double) {
      return DOUBLES;
    }
    return element instanceof Boolean ? BOOLEANS : MIXED;
  }
}
