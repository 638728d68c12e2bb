package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.collections.Slots;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import scala.runtime.BoxesRunTime;
import scala.runtime.Statics;

/** How a collection compares and hashes its elements. The hashes are the library's own. */
record Equality(int rule) {
  private static final int SCALA = 0;
  private static final int SCALA_OR_JAVA = 1;
  private static final int SCALA_WITH_JAVA_HASH = 2;
  private static final int JAVA = 3;
  private static final int JAVA_WITHOUT_NULL = 4;
  private static final int NATURAL_ORDER = 5;

  /** The most keys that are compared one by one, lest a hash disagree with {@code equals}. */
  private static final int SCAN_LIMIT = 64;

  static Equality scala() {
    return new Equality(SCALA);
  }

  /** That of {@code mutable.HashSet}. */
  static Equality ofScalaHashSet() {
    return new Equality(Eval.isScala213() ? SCALA : SCALA_WITH_JAVA_HASH);
  }

  /** That of a Scala collection that may wrap one of Java's. */
  static Equality scalaOrJava() {
    return new Equality(SCALA_OR_JAVA);
  }

  static Equality java() {
    return new Equality(JAVA);
  }

  /** That of {@code List.of} and its kin, which throw on null. */
  static Equality javaWithoutNull() {
    return new Equality(JAVA_WITHOUT_NULL);
  }

  /** That of {@code TreeSet} and {@code TreeMap}, for classes whose order agrees with equals. */
  static Equality naturalOrder() {
    return new Equality(NATURAL_ORDER);
  }

  boolean isScala() {
    return rule <= SCALA_WITH_JAVA_HASH;
  }

  boolean isSorted() {
    return rule == NATURAL_ORDER;
  }

  boolean holds(@Nullable Object a, @Nullable Object b) {
    return isScala() ? BoxesRunTime.equals(a, b) : Objects.equals(a, b);
  }

  /** The key itself, if this kind of collection takes it as any other. */
  Object admit(Object key) {
    if (rule >= JAVA_WITHOUT_NULL && key == null) {
      throw Eval.rare("gives null to a collection that refuses it");
    }
    if (rule == NATURAL_ORDER && !Constants.isPlain(key)) {
      throw Eval.unsupported("keeps a sorted collection of objects other than strings and numbers");
    }
    if (rule == SCALA_WITH_JAVA_HASH && isNegativeZero(key)) {
      throw Eval.rare("puts -0.0 in a hash set");
    }
    return key;
  }

  int hash(Object key) {
    return rule <= SCALA_OR_JAVA ? Statics.anyHash(key) : Objects.hashCode(admit(key));
  }

  /** The entry of a key with this hash, or -1. */
  int search(Slots slots, IntFunction<Object> keyOfEntry, Object key, int hash) {
    if (isSorted() && slots.count() > 0 && !areComparable(key, keyOfEntry.apply(0))) {
      throw Eval.rare("gives a sorted collection a key of another class");
    }
    int entry = slots.first(hash);
    while (entry >= 0 && !holds(key, keyOfEntry.apply(entry))) {
      entry = slots.next(entry);
    }
    if (entry >= 0 && rule == SCALA_OR_JAVA) {
      requireOneForm(key, keyOfEntry.apply(entry));
    }
    if (entry < 0 && isScala() && Eval.hasWrittenEquals(key)) {
      // Many of Scala's tables compare keys whose hashes differ.
      if (slots.count() > SCAN_LIMIT) {
        throw Eval.rare("keeps many keys whose equals is written by hand");
      }
      for (int i = 0; i < slots.count(); i++) {
        boolean unused = holdsWithOneHash(key, keyOfEntry.apply(i));
      }
    }
    return entry;
  }

  /** Compares without a hash, which the library may use, and so must agree. */
  boolean holdsWithOneHash(Object a, Object b) {
    boolean holds = holds(a, b);
    if (holds && Eval.hasWrittenEquals(a) && hash(a) != hash(b)) {
      throw Eval.rare("has equal keys whose hashes differ");
    }
    return holds;
  }

  /** Scala takes 0.0 for -0.0 and 1 for 1L, but its collections differ on what follows. */
  void requireOneForm(Object key, Object equalKey) {
    if (isScala() && key instanceof Number && !key.equals(equalKey)) {
      throw Eval.rare("meets two forms of one number");
    }
  }

  boolean holdsInOneForm(Object a, Object b) {
    boolean holds = holds(a, b);
    if (holds) {
      requireOneForm(a, b);
    }
    return holds;
  }

  private static boolean areComparable(Object a, Object b) {
    return (a instanceof String) == (b instanceof String)
        && (a instanceof Integer) == (b instanceof Integer)
        && (a instanceof Long) == (b instanceof Long)
        && (a instanceof Double) == (b instanceof Double);
  }

  private static boolean isNegativeZero(Object key) {
    return (key instanceof Double wide && wide.equals(-0.0))
        || (key instanceof Float narrow && narrow.equals(-0.0f));
  }
}
