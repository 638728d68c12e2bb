package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** What Scala's sets and maps have in common. */
abstract class ScalaTable extends ScalaIterable {
  /** The largest captured collection that is copied for a row. */
  static final int COPY_LIMIT = 64;

  final TableKind.Family family;
  final Lookup contents;

  ScalaTable(TableKind.Family family, Lookup contents) {
    this.family = family;
    this.contents = contents;
  }

  /** A set or a map, which may be a captured one; or null for any other collection. */
  static @Nullable ScalaTable of(Object collection) {
    if (collection instanceof StandIn || collection instanceof Option<?>) {
      return collection instanceof ScalaTable table ? table : null;
    }
    if (Captured.isCertainly(collection, "scala.collection.Set")) {
      return CapturedModels.set(collection);
    }
    if (collection instanceof scala.collection.Map<?, ?>) {
      return CapturedModels.map(collection);
    }
    return collection instanceof scala.collection.Set<?> ? CapturedModels.set(collection) : null;
  }

  abstract boolean isMap();

  abstract Source elementsOf(Lookup.Entries entries);

  /** The same collection with other contents. */
  abstract ScalaTable with(Lookup newContents);

  @Override
  public boolean isInstanceOf(String className) {
    return family.isInstanceOf(className, isMap());
  }

  @Override
  TableKind kind() {
    return new TableKind(family, isMap(), contents.layout());
  }

  @Override
  public Source source() {
    return elementsOf(contents.entries());
  }

  @Override
  @Model(name = {"size", "length"})
  public int size() {
    return contents.size();
  }

  @Override
  public boolean isEmpty() {
    return contents.isEmpty();
  }

  public boolean contains(Object key) {
    return contents.has(key);
  }

  /** A test that nothing can watch need not see the elements in order. */
  @Override
  Object select(Predicate<Object> test, Object closure) {
    boolean isUnseen = Eval.isStateless(closure) && !Eval.isInTry();
    return kind()
        .build(isUnseen ? rebuildingFlow().filter(test).unchanging() : flow().filter(test));
  }

  /** The elements, in an order that makes a new collection of the same kind right. */
  Flow rebuildingFlow() {
    return Flow.of(elementsOf(contents.unordered()));
  }

  @Model(name = {"$plus", "incl"})
  public Object plus(@Any Object element) {
    TableKind kind = kind();
    return changed(table -> kind.insert(table, element));
  }

  @Model(name = {"$minus", "excl", "removed"})
  public Object minus(Object key) {
    return changed(table -> table.remove(key));
  }

  @Model(name = {"$minus$minus", "removedAll"})
  public Object minusAll(@Any Object keys) {
    Source removed = keys instanceof ScalaSet set ? set.contents.unordered().keys() : null;
    Flow flow = removed != null ? Flow.of(removed) : Elements.flowOf(keys);
    return changed(table -> flow.forEach(table::remove));
  }

  @Override
  Object concatTo(Kind kind, Object other) {
    if (!(kind instanceof TableKind target)) {
      return super.concatTo(kind, other);
    }
    if (target.isMap() != isMap() || target.layout() != kind().layout()) {
      return target.build(flow().concat(Elements.flowOf(other)));
    }
    ScalaTable table = of(other);

    Flow added =
        table == null
            ? Elements.flowOf(other)
            : Flow.of(
                table.elementsOf(
                    table.isMap() == isMap() ? entriesToAdd(table) : table.contents.entries()));
    return changed(
        result -> {
          // An empty collection may give the other itself, with its layout.
          if (table != null && table.family.isImmutable() && isEmpty()) {
            table.requirePlain();
            if (table instanceof ScalaMap map && map.hasListOfKeys()) {
              throw Eval.rare("adds a ListMap to an empty map");
            }
            int layout = table.contents.layout();
            if (layout != Layout.SMALL) {
              result.table().slots().changeLayout(TableKind.loosened(layout));
            }
          }
          added.forEach(element -> target.insert(result, element));
        });
  }

  /** More than four keys make a trie, whatever the order in which they come. */
  private Lookup.Entries entriesToAdd(ScalaTable other) {
    return other.contents instanceof Table keys && contents.layout() != Layout.INSERTION
        ? keys.at(keys.size() > Layout.SMALL_LIMIT ? keys.rebuildingOrder() : keys.order())
        : other.contents.entries();
  }

  /** Replays the row unless this has nothing to it but its elements. */
  void requirePlain() {}

  @Model(name = {"$plus$eq", "addOne"})
  public Object addOne(@Any Object element) {
    kind().insert(MutableTable.require(contents), element);
    return this;
  }

  @Model(name = {"$plus$plus$eq", "addAll"})
  public Object addAll(@Any Object elements) {
    MutableTable table = MutableTable.require(contents);
    if (Eval.isScala213() && table.layout() != Layout.INSERTION) {
      table.table().slots().changeLayout(Layout.UNKNOWN); // It may grow by a size hint.
    }
    Elements.flowOf(elements).forEach(this::addOne);
    return this;
  }

  @Model(name = {"$minus$eq", "subtractOne"})
  public Object subtractOne(Object key) {
    MutableTable.require(contents).remove(key);
    return this;
  }

  public void clear() {
    MutableTable.require(contents).clear();
  }

  @Override
  public String toString() {
    boolean isPlain = family instanceof TableKind.Immutable && !(contents instanceof KeysOf);
    if (!isPlain) {
      throw Eval.unsupported("prints a collection whose class is not known");
    }
    requirePlain();
    int layout = contents.layout();
    if (layout != Layout.SMALL && layout != Layout.TRIE) {
      throw Eval.rare("prints a collection whose class is not known");
    }
    String prefix = Eval.isScala213() && layout == Layout.TRIE ? "Hash" : "";
    return mkString(prefix + (isMap() ? "Map(" : "Set("), ", ", ")");
  }

  /** A copy with a change. */
  final Object changed(Consumer<MutableTable> change) {
    if (contents instanceof MutableTable || family instanceof TableKind.Wrapper) {
      throw Eval.unsupported("copies a mutable set or map to change it");
    }
    MutableTable result = new MutableTable(ownTable());
    change.accept(result);
    return with(result.table());
  }

  private Table ownTable() {
    if (contents instanceof Table table && table.slots().layout() != Layout.REGROUPED) {
      return table.revised();
    }
    if (contents instanceof CapturedTable && size() > COPY_LIMIT) {
      throw Eval.rare("extends a large captured set or map");
    }
    Table copy = (Table) ((ScalaTable) kind().build(rebuildingFlow())).contents;
    return Eval.isInLoop() ? copy.revised() : copy;
  }
}
