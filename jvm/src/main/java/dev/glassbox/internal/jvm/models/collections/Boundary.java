package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Unchanging;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.Map;

/** Where other areas make collections and read them. Like a model, it is inlined and never run. */
public final class Boundary {
  private Boundary() {}

  /** An array, sequence, set or iterator of the class with this constant name. */
  public static Object sequence(String className, Source elements) {
    if (className.startsWith("[")) {
      Writable array = new ArraySource(Eval.newArrayOf(className, elements.size()));
      array.setAll(elements);
      return ((ArraySource) array).array();
    }
    return className.startsWith("java.")
        ? javaSequence(className, new Given(elements))
        : scalaKind(className).of(new Given(elements));
  }

  /**
   * A {@code Stream} whose size the library does not know, so that {@code count} runs its stages.
   */
  public static Object unsizedStream(Source elements) {
    return new JavaStream(Flow.of(new Given(elements)), null);
  }

  /** An {@code IntStream}, whose {@code count} runs no stage if the library knows its size. */
  public static Object intStream(Source elements, boolean isSized) {
    Source given = new Given(elements);
    return new NumberStream(Flow.of(given), isSized ? given : null, int.class);
  }

  /** A map of the class with this constant name, as if its entries were added in order. */
  public static Object mapping(String className, Source keys, Source values) {
    if (Eval.isSubclass("scala.collection.immutable.Map", className)) {
      return TableKind.immutable(true)
          .around(Listed.of(new Given(keys), new Given(values), Equality.scala(), Layout.SMALL));
    }
    if (Eval.isSubclass(JavaMap.HASH_MAP, className)) {
      JavaMap map = JavaMap.empty(JavaMap.HASH_MAP, Equality.java(), Layout.UNKNOWN);
      new Lookup.Entries(new Given(keys), new Given(values)).forEach(map::put);
      return map;
    }
    throw Eval.unsupported("takes a map of a class that is not translated");
  }

  /** A row with a schema of these constant names. */
  public static Object row(Source fields, String[] names) {
    return new SparkRow(new Given(fields), names);
  }

  /** The elements of any collection or array, or all that an iterator or a stream has left. */
  public static Source elements(Object collection) {
    return collection instanceof ScalaIterator iterator
        ? iterator.flow().drain()
        : Elements.sourceOf(collection);
  }

  /** The entries of any map as pairs, in the library's order. */
  public static Source entries(Object map) {
    return map instanceof Map<?, ?>
        ? JavaMap.contentsOf(map).entries().pairs()
        : Elements.sourceOf(map);
  }

  public static Source fields(Object row) {
    return SparkRow.cast(row).fields();
  }

  /** Another area's elements, which never change, and need only have a size and a getter. */
  private record Given(Source elements) implements Forwarding, Unchanging {}

  private static Kind scalaKind(String className) {
    if (Eval.isSubclass(SeqKind.LIST, className)) {
      return new SeqKind.Linked();
    }
    if (Eval.isSubclass(SeqKind.VECTOR, className)) {
      return new SeqKind.Vector();
    }
    if (Eval.isSubclass(className, SeqKind.ARRAY_SEQ)) {
      return new SeqKind.ArraySeq();
    }
    if (Eval.isSubclass(className, new SeqKind.Wrapped().className())) {
      return new SeqKind.Wrapped();
    }
    if (Eval.isSubclass(SeqKind.ARRAY_BUFFER, className)) {
      return new SeqKind.Buffered();
    }
    if (Eval.isSubclass(className, StringKind.Wrapped.NAME)) {
      return new StringKind.Wrapped();
    }
    if (Eval.isSubclass("scala.collection.immutable.Set", className)) {
      return TableKind.immutable(false);
    }
    if (Eval.isSubclass("scala.collection.Iterator", className)) {
      return new ScalaIterator.Lazy();
    }
    throw Eval.unsupported("takes a collection of a class that is not translated");
  }

  private static Object javaSequence(String className, Source elements) {

    if (className.equals("java.util.Iterator")) {
      return new JavaIterator(elements);
    }
    if (className.equals(JavaList.ARRAY_LIST)) {
      return new JavaList(JavaList.ARRAY_LIST, elements, Equality.java());
    }
    if (Eval.isSubclass(className, JavaList.LIST)) {
      return JavaList.readOnly(elements);
    }
    throw Eval.unsupported("takes a collection of a class that is not translated");
  }
}
