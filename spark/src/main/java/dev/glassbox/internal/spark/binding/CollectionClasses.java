package dev.glassbox.internal.spark.binding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import scala.collection.Seq;

/** Which class Spark builds for an array or a map, given the class that the function declares. */
final class CollectionClasses {
  static final String IMMUTABLE_MAP = "scala.collection.immutable.Map";

  private static final String LIST = "scala.collection.immutable.List";
  private static final String VECTOR = "scala.collection.immutable.Vector";
  private static final String SET = "scala.collection.immutable.Set";
  private static final String BUFFER = "scala.collection.mutable.ArrayBuffer";
  private static final boolean IS_SCALA_2_12 =
      scala.util.Properties.versionNumberString().startsWith("2.12.");

  /** What {@code CatalystTypeConverters} makes of an array. */
  static final String CONVERTED_ARRAY =
      IS_SCALA_2_12
          ? "scala.collection.mutable.WrappedArray"
          : "scala.collection.immutable.ArraySeq";

  /** Generated code uses the builder of the declared class's companion. */
  private static final Map<String, String> BUILT =
      Map.ofEntries(
          Map.entry("scala.collection.Seq", LIST),
          Map.entry("scala.collection.immutable.Seq", LIST),
          Map.entry(LIST, LIST),
          Map.entry("scala.collection.IndexedSeq", VECTOR),
          Map.entry("scala.collection.immutable.IndexedSeq", VECTOR),
          Map.entry(VECTOR, VECTOR),
          Map.entry("scala.collection.Set", SET),
          Map.entry(SET, SET),
          Map.entry("scala.collection.mutable.Seq", BUFFER),
          Map.entry("scala.collection.mutable.Buffer", BUFFER),
          Map.entry(BUFFER, BUFFER),
          Map.entry("java.util.List", "java.util.ArrayList"),
          Map.entry("java.util.ArrayList", "java.util.ArrayList"));

  private CollectionClasses() {}

  static Optional<String> sequence(Class<?> declared, boolean interpreted) {
    String name = declared.getName();
    if (name.equals(CONVERTED_ARRAY)
        || (!IS_SCALA_2_12 && name.equals("scala.collection.mutable.ArraySeq"))) {
      return Optional.of(name);
    }
    if (interpreted && Seq.class.isAssignableFrom(declared)) {
      // The interpreter ignores the declared class. Under Scala 2.12 it builds a lazy Stream.
      boolean fits = declared.isAssignableFrom(scala.collection.immutable.Vector.class);
      return fits && !IS_SCALA_2_12 ? Optional.of(VECTOR) : Optional.empty();
    }
    if (interpreted && declared == List.class) {
      return Optional.empty();
    }
    return Optional.ofNullable(BUILT.get(name));
  }

  static boolean isImmutableMap(Class<?> declared) {
    return declared == scala.collection.Map.class || declared.getName().equals(IMMUTABLE_MAP);
  }
}
