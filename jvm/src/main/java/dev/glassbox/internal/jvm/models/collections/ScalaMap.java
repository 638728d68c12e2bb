package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.Function0;
import scala.Function1;
import scala.Function2;
import scala.Option;
import scala.Tuple2;

/** Any Scala map. */
final class ScalaMap extends ScalaTable {
  /** What {@code apply} gives for an absent key, where null means that it throws. */
  interface Fallback {
    @Nullable Found of(Object key);
  }

  private final @Nullable Fallback fallback;

  ScalaMap(TableKind.Family family, Lookup contents, @Nullable Fallback fallback) {
    super(family, contents);
    this.fallback = fallback;
  }

  @Override
  boolean isMap() {
    return true;
  }

  @Override
  Source elementsOf(Lookup.Entries entries) {
    return entries.pairs();
  }

  @Override
  ScalaTable with(Lookup newContents) {
    return new ScalaMap(isView() ? new TableKind.Immutable("") : family, newContents, fallback);
  }

  @Override
  TableKind kind() {
    if (isView()) {
      return TableKind.immutable(true);
    }
    int layout = contents.layout();
    return new TableKind(
        family, true, hasOwnDefault() ? TableKind.loosened(layout) : layout, hasDefault());
  }

  @Override
  Flow rebuildingFlow() {
    return hasOwnDefault() ? flow() : super.rebuildingFlow();
  }

  /** Scala 2.13 has two of each such method, and the one that gives a map says so in its type. */
  @Override
  Kind mapped() {
    if (isLazy()) {
      return new SeqKind.View();
    }
    return Eval.isScala213() && Eval.returnsObject() ? kind().mapped() : kind();
  }

  @Override
  void requirePlain() {
    if (hasDefault()) {
      throw Eval.rare("may or may not keep the default of a map");
    }
  }

  @Override
  Object select(Predicate<Object> test, Object closure) {
    if (isLazy()) {
      return lazily(closure, () -> flow().filter(test));
    }
    ScalaMap selected = (ScalaMap) super.select(test, closure);
    return new ScalaMap(selected.family, selected.contents, fallback);
  }

  @Override
  public Object filterNot(Function1<Object, Object> predicate) {
    ScalaMap selected = (ScalaMap) super.filterNot(predicate);
    if (!Eval.isScala213() && selected.contents instanceof MutableTable table) {
      table.table().slots().changeLayout(Layout.UNKNOWN); // It removes from a full copy.
    }
    return selected;
  }

  public Option<Object> get(Object key) {
    return Found.toOption(contents.find(key));
  }

  public Object getOrElse(Object key, Function0<Object> otherwise) {
    Found found = contents.find(key);
    return found == null ? otherwise.apply() : found.value();
  }

  public Object apply(Object key) {
    Found found = contents.find(key);
    if (found == null && fallback != null) {
      found = fallback.of(key);
    }
    return Found.orThrow(found, NoSuchElementException.class);
  }

  public Object applyOrElse(Object key, Function1<Object, Object> otherwise) {
    return getOrElse(key, () -> otherwise.apply(key));
  }

  public boolean isDefinedAt(Object key) {
    return contains(key);
  }

  public Function1<Object, Object> lift() {
    return this::get;
  }

  public Object keySet() {
    boolean isImmutable =
        family instanceof TableKind.Immutable || (isView() && family.isImmutable());
    if (isImmutable) {
      return new ScalaSet(new TableKind.Immutable(""), new KeysOf(contents));
    }
    return new ScalaSet(
        family instanceof TableKind.Like ? family : new TableKind.Wrapper(false),
        new KeysOf(contents));
  }

  public Object keys() {
    if (isLazy()) {
      return new SeqKind.View().of(contents.keys());
    }
    return hasListOfKeys() ? new SeqKind.Linked().of(contents.keys()) : keySet();
  }

  /** Whether it is a {@code ListMap} of Scala 2.13, whose {@code keys} is no set. */
  boolean hasListOfKeys() {
    if (!Eval.isScala213() || hasOwnDefault()) {
      return false;
    }
    if (family instanceof TableKind.Like like) {
      return Captured.isCertainlyOrNot(like.origin(), "scala.collection.immutable.ListMap");
    }
    return family instanceof TableKind.Immutable own && own.isList();
  }

  public Object values() {
    return new ScalaSequence(
        isLazy() ? new SeqKind.View() : new SeqKind.Values(), contents.entries().values());
  }

  public Object keysIterator() {
    return ScalaIterator.of(contents.keys());
  }

  public Object valuesIterator() {
    return ScalaIterator.of(contents.entries().values());
  }

  @Override
  public Object view() {
    if (!Eval.isScala213()) {
      return super.view();
    }
    return lazily(new Closures.None(), this::flow);
  }

  public Object mapValues(Function1<Object, Object> function) {
    return lazily(
        function,
        () ->
            Flow.of(
                contents
                    .entries()
                    .combined((key, value) -> new Tuple2<>(key, function.apply(value)))));
  }

  public Object filterKeys(Function1<Object, Object> predicate) {
    Predicate<Object> test = Closures.test(predicate);
    return lazily(
        predicate, test, () -> flow().filter(pair -> test.test(((Tuple2<?, ?>) pair)._1())));
  }

  @Override
  public Object toMap(@Any Object evidence) {
    if (!family.isImmutable()) {
      return super.toMap(evidence);
    }
    if (Eval.isScala213()) {
      requirePlain();
    }
    return this;
  }

  public Object withDefaultValue(Object value) {
    return withDefault(key -> value);
  }

  public Object withDefault(Function1<Object, Object> function) {
    TableKind.Family wrapper =
        family instanceof TableKind.Mutable ? new TableKind.Wrapper(true) : family;
    return new ScalaMap(wrapper, contents, key -> new Found(function.apply(key)));
  }

  public Object updated(Object key, Object value) {
    return plus(new Tuple2<>(key, value));
  }

  public Object transform(Function2<Object, Object, Object> function) {
    return transform(function, new BuildFrom(kind(), false));
  }

  /** Scala 2.12 builds a new map, and 2.13 keeps the layout of this one. */
  public Object transform(Function2<Object, Object, Object> function, @Any Object evidence) {
    if (!family.isImmutable()) {
      throw Eval.unsupported("transforms a mutable map");
    }
    Source pairs =
        contents.entries().combined((key, value) -> new Tuple2<>(key, function.apply(key, value)));
    TableKind kind = (TableKind) target(evidence);
    boolean isOwn = kind.layout() == contents.layout();
    return kind.withLayout(isOwn ? kind.layout() : TableKind.loosened(contents.layout()))
        .build(Flow.of(pairs));
  }

  @Model(name = {"put", "update"})
  public Option<Object> put(Object key, Object value) {
    return Found.toOption(MutableTable.require(contents).put(key, value));
  }

  public Option<Object> remove(Object key) {
    return Found.toOption(MutableTable.require(contents).remove(key));
  }

  public Object getOrElseUpdate(Object key, Function0<Object> compute) {
    MutableTable table = MutableTable.require(contents);
    MutableTable.Place place = table.placeOf(key);
    Found found = table.valueAt(place);
    if (found != null) {
      return found.value();
    }
    table.store(place, compute.apply(), true);
    return table.table().valueOf(table.table().slots().count() - 1);
  }

  @Override
  public String mkString(String start, String separator, String end) {
    Source entries = contents.entries().combined((key, value) -> key + " -> " + value);
    return Joining.join(Flow.of(entries), start, separator, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (isLazy()) {
      throw Eval.unsupported("compares views by identity");
    }
    if (!(other instanceof scala.collection.Map<?, ?>)) {
      return false;
    }
    Lookup theirs = Objects.requireNonNull(of(other)).contents;
    Source matches =
        contents
            .unordered()
            .combined(
                (key, value) -> {
                  Found found = theirs.find(key);
                  return found != null && Equality.scala().holds(value, found.value());
                });
    return size() == theirs.size() && !Flow.of(matches).exists(isSame -> !(Boolean) isSame);
  }

  @Override
  public int hashCode() {
    throw Eval.unsupported("hashes a map");
  }

  private boolean isView() {
    return family instanceof TableKind.View;
  }

  /** Whether what is made of it is lazy too. */
  private boolean isLazy() {
    return Eval.isScala213() && isView();
  }

  private boolean hasDefault() {
    return hasOwnDefault()
        || (family instanceof TableKind.Like like && new CapturedTable(like.origin()).hasDefault());
  }

  private boolean hasOwnDefault() {
    return fallback != null && !(family instanceof TableKind.Like);
  }

  private Object lazily(Object closure, Supplier<Flow> pairs) {
    return lazily(closure, key -> true, pairs);
  }

  /** A view with these pairs, which are worked out now, and with a test of any key sought. */
  private Object lazily(Object closure, Predicate<Object> keyTest, Supplier<Flow> pairs) {

    if (contents instanceof CapturedTable && size() > COPY_LIMIT) {
      throw Eval.rare("takes a view of a large captured map");
    }
    // The snapshot follows a change to the map itself, but not one inside a key or a value.
    Eval.readEarly(contents instanceof MutableTable mutable ? mutable.table() : contents);
    Source stored = Eval.readEarly(Closures.early(closure, () -> pairs.get().drain()));
    Listed entries =
        Listed.of(
            Computed.tabulated(stored.size(), i -> ((Tuple2<?, ?>) stored.get(i))._1()),
            Computed.tabulated(stored.size(), i -> ((Tuple2<?, ?>) stored.get(i))._2()),
            Equality.scala(),
            Layout.INSERTION);
    // Another view may fail on a key, and so may a Java map.
    boolean mayFail = isView() || !(family instanceof TableKind.Mutable || family.isImmutable());
    Predicate<Object> admits = mayFail ? key -> keyTest.test(key) && contents.has(key) : keyTest;
    return new ScalaMap(
        new TableKind.View(!Eval.isScala213() && family.isImmutable()),
        Snapshot.of(new Screened(entries, contents, admits), contents),
        null);
  }
}
