package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The wrappers between Scala's collections and Java's, under each of their names. */
@ModelsOf({
  "scala.collection.JavaConverters$",
  "scala.collection.JavaConversions$",
  "scala.jdk.CollectionConverters$"
})
final class Converters {
  private static final String JAVA_API = "scala.jdk.javaapi.CollectionConverters$";

  private Converters() {}

  /** What an implicit conversion gives, for the one method that is then called on it. */
  static final class Decorator implements StandIn {

    private final @Nullable Object wrapped;

    Decorator(@Nullable Object wrapped) {
      this.wrapped = wrapped;
    }

    @Override
    public boolean isInstanceOf(String className) {
      return className.startsWith("scala.collection.");
    }

    @Model(name = {"asScala", "asJava"})
    public @Nullable Object converted() {
      return wrapped;
    }
  }

  @Model(Model.Kind.STATIC)
  static @Nullable Object asScalaBuffer(@Any @Nullable Object list) {
    if (list == null) {
      return null;
    }
    // If the list wraps a buffer, Scala gives that buffer back, and what follows a change to it
    // depends on its class.
    Source elements = Elements.sourceOf(list);
    return new ScalaSequence(
        new WrappedList(), elements instanceof ReadOnly ? Eval.readEarly(elements) : elements);
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {"asScalaBufferConverter", "ListHasAsScala"})
  static Object listAsScala(@Any @Nullable Object list) {
    return new Decorator(asScalaBuffer(list));
  }

  @Model(value = Model.Kind.STATIC, owner = JAVA_API, name = "asScala")
  static @Nullable Object listAsScalaFromJava(@Nullable List<?> list) {
    return asScalaBuffer(list);
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {
        "collectionAsScalaIterableConverter",
        "iterableAsScalaIterableConverter",
        "CollectionHasAsScala",
        "IterableHasAsScala"
      })
  static Object iterableAsScala(@Any @Nullable Object elements) {
    String wrapper =
        Eval.isScala213()
            ? "scala.collection.convert.JavaCollectionWrappers$IterableWrapper"
            : "scala.collection.convert.Wrappers$IterableWrapper";
    if (elements != null && !Eval.isReal(elements) && Eval.isInstance(elements, wrapper)) {
      return new Decorator(Eval.call(elements, "underlying"));
    }
    return new Decorator(
        elements == null
            ? null
            : new ScalaSequence(new WrappedIterable(), Elements.sourceOf(elements)));
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {"asScalaIteratorConverter", "IteratorHasAsScala"})
  static Object iteratorAsScala(@Any @Nullable Object iterator) {
    return new Decorator(iterator == null ? null : ScalaIterator.of(Elements.sourceOf(iterator)));
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {"mapAsScalaMapConverter", "MapHasAsScala"})
  static Object mapAsScala(@Any @Nullable Object map) {
    return new Decorator(
        map == null
            ? null
            : new ScalaMap(
                new TableKind.Wrapper(true), new Foreign(JavaMap.contentsOf(map)), null));
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {"seqAsJavaList", "bufferAsJavaList", "mutableSeqAsJavaList"})
  static @Nullable Object seqAsJavaList(@Any @Nullable Object seq) {
    if (seq == null) {
      return null;
    }
    // If the sequence wraps a Java list, Scala gives that list back, and it may refuse null.
    Source elements = Elements.sourceOf(seq);
    return seq instanceof ScalaSequence known && wrapsNoList(known.kind())
        ? JavaList.readOnly(elements)
        : new JavaList(JavaList.LIST, ReadOnly.following(elements), Equality.javaWithoutNull());
  }

  private static boolean wrapsNoList(Kind kind) {
    return kind instanceof SeqKind.Linked
        || kind instanceof SeqKind.Vector
        || kind instanceof SeqKind.ArraySeq
        || kind instanceof SeqKind.Buffered
        || kind instanceof SeqKind.Wrapped;
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {
        "seqAsJavaListConverter",
        "bufferAsJavaListConverter",
        "mutableSeqAsJavaListConverter",
        "SeqHasAsJava",
        "BufferHasAsJava",
        "MutableSeqHasAsJava"
      })
  static Object seqAsJava(@Any @Nullable Object seq) {
    return new Decorator(seqAsJavaList(seq));
  }

  @Model(value = Model.Kind.STATIC, owner = JAVA_API, name = "asJava")
  static @Nullable Object seqAsJavaFromJava(scala.collection.@Nullable Seq<?> seq) {
    return seqAsJavaList(seq);
  }

  @Model(Model.Kind.STATIC)
  static @Nullable Object mapAsJavaMap(@Any @Nullable Object map) {
    if (map == null) {
      return null;
    }
    return new JavaMap(
        JavaMap.MAP, new Foreign(Objects.requireNonNull(ScalaTable.of(map)).contents));
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {"mapAsJavaMapConverter", "MapHasAsJava"})
  static Object mapAsJava(@Any @Nullable Object map) {
    return new Decorator(mapAsJavaMap(map));
  }

  @Model(value = Model.Kind.STATIC, owner = JAVA_API, name = "asJava")
  static @Nullable Object mapAsJavaFromJava(scala.collection.@Nullable Map<?, ?> map) {
    return mapAsJavaMap(map);
  }

  /** The wrapper of a Java list. */
  private record WrappedList() implements SeqKind.Vague {
    @Override
    public String className() {
      return "scala.collection.mutable.Buffer";
    }

    @Override
    public boolean isInstanceOf(String name) {
      return !name.startsWith("scala.collection.immutable.")
          && Kind.decideVaguely(className(), name);
    }
  }

  /** The wrapper of any other Java collection, which builds lists or buffers. */
  private record WrappedIterable() implements SeqKind.NoSeq {
    @Override
    public Kind same() {
      return Eval.isScala213() ? new SeqKind.Buffered() : new SeqKind.Linked();
    }
  }

  /** The contents of the other language's map, which are only read. */
  private record Foreign(Lookup contents) implements Lookup {
    @Override
    public int size() {
      return contents.size();
    }

    @Override
    public @Nullable Found find(Object key) {
      return contents.find(key);
    }

    @Override
    public Entries entries() {
      return contents.entries();
    }

    @Override
    public int layout() {
      return Layout.UNKNOWN;
    }
  }
}
