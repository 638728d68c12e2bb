package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.function.Function;
import scala.Tuple2;

/**
 * A Scala set or map.
 *
 * @param layout the {@link Layout} that a new one starts with
 * @param hasDefault whether it is the kind of a map with a default value
 */
record TableKind(TableKind.Family family, boolean isMap, int layout, boolean hasDefault)
    implements Kind {
  private static final String IMMUTABLE = "scala.collection.immutable.";
  private static final String MUTABLE = "scala.collection.mutable.";

  /** What is known of the class. */
  interface Family {
    boolean isInstanceOf(String className, boolean isMap);

    /** Whether it is certain to be immutable. */
    boolean isImmutable();
  }

  /**
   * One that the function made, and cannot change.
   *
   * @param prefix what its class has before {@code Map} or {@code Set}, if it is not the default
   */
  record Immutable(String prefix) implements Family {
    boolean isList() {
      return prefix.equals("List");
    }

    @Override
    public boolean isInstanceOf(String className, boolean isMap) {
      String general = isMap ? IMMUTABLE + "Map" : IMMUTABLE + "Set";
      if (Eval.isSubclass(general, className) || !className.startsWith("scala.collection.")) {
        return Eval.isSubclass(general, className);
      }
      return Kind.decide(IMMUTABLE.concat(prefix).concat(isMap ? "Map" : "Set"), className);
    }

    @Override
    public boolean isImmutable() {
      return true;
    }
  }

  /** One that the function made, and may change. */
  record Mutable(boolean isLinked) implements Family {
    @Override
    public boolean isInstanceOf(String className, boolean isMap) {
      String linked = isMap ? MUTABLE + "LinkedHashMap" : MUTABLE + "LinkedHashSet";
      String plain = isMap ? MUTABLE + "HashMap" : MUTABLE + "HashSet";
      return isLinked ? Kind.decide(linked, className) : Kind.decide(plain, className);
    }

    @Override
    public boolean isImmutable() {
      return false;
    }
  }

  /** A wrapper of another collection: a Java one, a mutable map's keys, or a map with a default. */
  record Wrapper(boolean isMutable) implements Family {
    @Override
    public boolean isInstanceOf(String className, boolean isMap) {
      String mutable = isMap ? MUTABLE + "Map" : MUTABLE + "Set";
      String general = isMap ? "scala.collection.Map" : "scala.collection.Set";
      return isMutable
          ? Kind.decideVaguely(mutable, className)
          : Kind.decideVaguely(general, className);
    }

    @Override
    public boolean isImmutable() {
      return false;
    }
  }

  /** A lazy map: the result of {@code mapValues} or {@code filterKeys}. */
  record View(boolean isImmutable) implements Family {
    @Override
    public boolean isInstanceOf(String className, boolean isMap) {
      if (Eval.isScala213()) {
        return Kind.decideVaguely("scala.collection.MapView", className);
      }
      return Eval.isSubclass("scala.collection.Map", className)
          || (isImmutable && Kind.decide(IMMUTABLE + "Map", className));
    }
  }

  /** What comes of a captured collection, whose class is known only at run time. */
  record Like(Object origin) implements Family {
    @Override
    public boolean isInstanceOf(String className, boolean isMap) {
      if (Eval.isSubclass(isMap ? IMMUTABLE + "Map" : IMMUTABLE + "Set", className)) {
        return isImmutable() || new Wrapper(true).isInstanceOf(className, isMap);
      }
      return new Wrapper(false).isInstanceOf(className, isMap);
    }

    @Override
    public boolean isImmutable() {
      return origin instanceof scala.collection.immutable.Iterable<?>;
    }
  }

  TableKind(TableKind.Family family, boolean isMap, int layout) {
    this(family, isMap, layout, false);
  }

  static TableKind immutable(boolean isMap) {
    return new TableKind(new Immutable(""), isMap, Layout.SMALL);
  }

  static TableKind hashed(boolean isMap) {
    return new TableKind(new Immutable("Hash"), isMap, Layout.TRIE);
  }

  static TableKind listMap() {
    return new TableKind(new Immutable("List"), true, Layout.INSERTION);
  }

  static TableKind mutable(boolean isMap) {
    int layout = isMap ? Layout.SCALA_HASH_MAP : Layout.SCALA_HASH_SET;
    return new TableKind(new Mutable(false), isMap, layout);
  }

  static TableKind linked(boolean isMap) {
    return new TableKind(new Mutable(true), isMap, Layout.INSERTION);
  }

  /** The layout of a copy that may or may not have been made by the default builder. */
  static int loosened(int layout) {
    if (layout == Layout.TRIE || layout == Layout.SMALL_OR_TRIE) {
      return Layout.SMALL_OR_TRIE;
    }
    return layout == Layout.SMALL ? layout : Layout.UNKNOWN;
  }

  TableKind withLayout(int newLayout) {
    return new TableKind(family, isMap, newLayout);
  }

  @Override
  public boolean isInstanceOf(String className) {
    return family.isInstanceOf(className, isMap);
  }

  @Override
  public Kind same() {
    if (hasDefault) {
      throw Eval.rare("takes a part of a map with a default, which the part may keep");
    }
    return this;
  }

  @Override
  public Kind mapped() {
    if (!isMap) {
      return this;
    }
    return family.isImmutable() ? new SeqKind.Linked() : new SeqKind.Values();
  }

  @Override
  public Kind asSeq() {
    if (Eval.isScala213()) {
      return new SeqKind.Linked();
    }
    return family instanceof Immutable ? new SeqKind.Vector() : new SeqKind.AnySeq();
  }

  @Override
  public Object of(Source elements) {
    if (family instanceof Immutable
        && layout != Layout.INSERTION
        && Constants.isDissolved(elements)) {
      Source keys = isMap ? parts(elements, Tuple2::_1) : elements;
      if (Constants.areKeys(keys)) {
        Source values = isMap ? parts(elements, Tuple2::_2) : elements;
        return around(Listed.of(keys, values, Equality.scala(), layout));
      }
    }
    return build(Flow.of(elements));
  }

  Object build(Flow elements) {
    MutableTable contents = new MutableTable(newTable());
    elements.forEach(element -> insert(contents, element));
    return around(family instanceof Mutable ? contents : contents.table());
  }

  /** Adds an element of a set, or a pair of a map. */
  void insert(MutableTable contents, Object element) {
    if (isMap) {
      Tuple2<?, ?> pair = (Tuple2<?, ?>) element;
      boolean isRepeated = contents.put(pair._1(), pair._2()) != null;
      if (isRepeated && family instanceof Immutable own && own.isList()) {
        throw Eval.rare("replaces a key of a ListMap, whose place then depends on the version");
      }
    } else {
      contents.add(element);
    }
  }

  Table newTable() {
    boolean mayWrap = family instanceof Wrapper || family instanceof Like;
    Equality equality = mayWrap ? Equality.scalaOrJava() : Equality.scala();
    if (isMap) {
      return Table.ofEntries(equality, layout);
    }
    boolean isFlat = family instanceof Mutable mutable && !mutable.isLinked;
    return Table.ofKeys(isFlat ? Equality.ofScalaHashSet() : equality, layout);
  }

  ScalaTable around(Lookup contents) {
    return isMap ? new ScalaMap(family, contents, null) : new ScalaSet(family, contents);
  }

  private static Source parts(Source pairs, Function<Tuple2<?, ?>, Object> part) {
    return Constants.tabulate(pairs.size(), i -> part.apply((Tuple2<?, ?>) pairs.get(i)));
  }
}
