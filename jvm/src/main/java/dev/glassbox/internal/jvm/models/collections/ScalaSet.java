package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.collections.Layout;
import org.jspecify.annotations.Nullable;

/** Any Scala set. */
final class ScalaSet extends ScalaTable {
  ScalaSet(TableKind.Family family, Lookup contents) {
    super(family, contents);
  }

  @Override
  boolean isMap() {
    return false;
  }

  @Override
  public Source source() {
    return contents.keys();
  }

  @Override
  Source elementsOf(Lookup.Entries entries) {
    return entries.keys();
  }

  @Override
  ScalaTable with(Lookup newContents) {
    return new ScalaSet(family, newContents);
  }

  public boolean apply(Object element) {
    return contains(element);
  }

  @Override
  public Object toSet() {
    if (!family.isImmutable()) {
      return super.toSet();
    }
    if (family instanceof TableKind.Like && contents.layout() == Layout.UNKNOWN) {
      throw Eval.rare("converts a captured set that may or may not be its own conversion");
    }
    return this;
  }

  @Model(name = {"intersect", "$amp"})
  public Object intersect(@Any Object other) {
    return selectBy(other, true);
  }

  @Model(name = {"diff", "$amp$tilde"})
  public Object diff(@Any Object other) {
    return selectBy(other, false);
  }

  @Model(name = "$bar")
  public Object or(@Any Object other) {
    return concat(other);
  }

  public boolean subsetOf(@Any Object other) {
    Lookup whole = contentsOf(other);
    return !rebuildingFlow().exists(element -> !whole.has(element));
  }

  public boolean add(Object element) {
    return MutableTable.require(contents).add(element);
  }

  public boolean remove(Object element) {
    return MutableTable.require(contents).remove(element) != null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof scala.collection.Set<?>
        && size() == contentsOf(other).size()
        && subsetOf(other);
  }

  @Override
  public int hashCode() {
    throw Eval.unsupported("hashes a set");
  }

  private Object selectBy(Object other, boolean keepsCommon) {
    Lookup others = contentsOf(other);
    TableKind kind = kind();
    // A mutable set is copied and then thinned for some of these, and so may keep its capacity.
    // So are the keys of a map in Scala 2.12, which then stay a trie.
    boolean isThinned =
        contents instanceof MutableTable
            || (contents instanceof KeysOf
                && !keepsCommon
                && !Eval.isScala213()
                && kind.layout() == Layout.SMALL
                && size() > Layout.SMALL_LIMIT);
    TableKind result = isThinned ? kind.withLayout(Layout.UNKNOWN) : kind;
    return result.build(rebuildingFlow().filter(element -> others.has(element) == keepsCommon));
  }

  private static Lookup contentsOf(@Nullable Object set) {
    if (set == null) {
      throw Eval.rare("takes null for a set");
    }
    ScalaTable table = of(set);
    if (table == null) {
      throw Eval.unsupported("uses a set of a class that is not translated");
    }
    return table.contents;
  }
}
