package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.GiveUp;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells the libraries' plain collections from those that may run a user's code when read. */
final class Vetting {
  /** What reading a collection of some class involves. */
  enum Verdict {
    IMMUTABLE,
    MUTABLE,
    /** It forwards to another collection, which decides. */
    WRAPPER,
    REFUSED
  }

  private static final String IMMUTABLE_NAMES =
      "scala\\.collection\\.immutable\\.(Nil\\$|\\$colon\\$colon|Vector\\d?\\$?|ArraySeq\\$of.*"
          + "|Range(\\$.*clusive)?|(List)?Set\\$(Empty.*|Set\\d|Node)|HashSet(\\$.*)?"
          + "|(List)?Map\\$(Empty.*|Map\\d|Node)|HashMap(\\$(Empty|HashMap|HashTrie).*)?)"
          + "|java\\.util\\.ImmutableCollections\\$(List|Set|Map)(1|12|N)"
          + "|java\\.util\\.Collections\\$(Empty|Singleton)(List|Set|Map)"
          + "|com\\.google\\.common\\.collect\\.(Regular|Singleton|Empty|JdkBacked)"
          + "Immutable(List|Set|Map|BiMap)";

  private static final String MUTABLE_NAMES =
      "scala\\.collection\\.mutable\\.((WrappedArray|ArraySeq)\\$of.*|ArrayBuffer|ListBuffer"
          + "|(Linked)?Hash(Map|Set))"
          + "|java\\.util\\.(ArrayList|LinkedList|Arrays\\$ArrayList|(Linked)?Hash(Map|Set)"
          + "|Tree(Map|Set)|concurrent\\.ConcurrentHashMap)";

  private static final String WRAPPER_NAMES =
      "java\\.util\\.Collections\\$Unmodifiable(RandomAccessList|List|Set|Map)"
          + "|scala\\.collection\\.convert\\.(JavaCollection)?Wrappers\\$J(Map|Set|List)Wrapper"
          + "|scala\\.collection\\.immutable\\.(Map\\$WithDefault|MapLike\\$ImmutableDefaultKeySet"
          + "|MapOps\\$ImmutableKeySet|HashMap\\$HashKeySet|HashMap\\$HashMapKeys)";

  private static final ClassValue<Verdict> VERDICTS =
      new ClassValue<>() {
        @Override
        protected Verdict computeValue(Class<?> type) {
          return judge(type);
        }
      };

  private Vetting() {}

  /** Any verdict but {@link Verdict#WRAPPER}. */
  static Verdict of(Object collection) {
    if ((collection instanceof SortedMap<?, ?> map && map.comparator() != null)
        || (collection instanceof SortedSet<?> set && set.comparator() != null)) {
      return Verdict.REFUSED;
    }
    Verdict verdict = VERDICTS.get(collection.getClass());
    if (verdict != Verdict.WRAPPER) {
      return verdict;
    }
    Object inner = field(collection, Vetting::isCollection);
    return inner == null ? Verdict.REFUSED : of(inner);
  }

  /** Whether the collection can change. Gives up if it is not plain. */
  static boolean canChange(Object collection) {
    Verdict verdict = of(collection);
    if (verdict == Verdict.REFUSED) {
      throw GiveUp.onRow();
    }
    return verdict == Verdict.MUTABLE;
  }

  /** The first value in a field of a library's object that passes the test, if any. */
  static @Nullable Object field(Object holder, Predicate<Object> test) {
    for (Class<?> owner = holder.getClass(); owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
            && field.trySetAccessible()) {
          try {
            Object value = field.get(holder);
            if (value != null && test.test(value)) {
              return value;
            }
          } catch (IllegalAccessException e) {
            return null;
          }
        }
      }
    }
    return null;
  }

  static boolean isCollection(Object value) {
    return value instanceof Iterable<?>
        || value instanceof Map<?, ?>
        || value instanceof scala.collection.Iterable<?>;
  }

  private static Verdict judge(Class<?> type) {
    String name = type.getName();
    if (name.matches(WRAPPER_NAMES)) {
      return Verdict.WRAPPER;
    }
    if (name.matches(IMMUTABLE_NAMES)) {
      return Verdict.IMMUTABLE;
    }
    return name.matches(MUTABLE_NAMES) || isFilledInBraces(type)
        ? Verdict.MUTABLE
        : Verdict.REFUSED;
  }

  /** Java's {@code new HashMap<>() {{ put(k, v); }}} makes a subclass that overrides nothing. */
  private static boolean isFilledInBraces(Class<?> type) {
    return type.isAnonymousClass()
        && type.getSuperclass().getName().matches(MUTABLE_NAMES)
        && type.getDeclaredMethods().length == 0;
  }
}
