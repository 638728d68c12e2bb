package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** What Java's lists, sets and views of maps have in common. */
abstract class JavaCollection implements Elements {
  abstract Equality equality();

  /** Decides {@code instanceof} for a class that may be known only by its interface. */
  static boolean decide(String anInterface, String ownClass, String className) {
    if (Eval.isSubclass(anInterface, className)) {
      return true;
    }
    if (!className.startsWith("java.util.")
        && !className.startsWith("com.google.common.collect.")
        && !Eval.isSubclass(JavaList.ARRAY_LIST, className)) {
      return false;
    }
    if (ownClass.equals(anInterface)) {
      throw Eval.unsupported("tests for the very class of a collection");
    }
    return Eval.isSubclass(ownClass, className);
  }

  public int size() {
    return source().size();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public boolean contains(Object element) {
    return Positions.contains(source(), equality().admit(element), equality());
  }

  public boolean containsAll(Collection<?> others) {
    return !Elements.flowOf(others).exists(other -> !contains(other));
  }

  public Object iterator() {
    return new JavaIterator(source());
  }

  public Object stream() {
    return JavaStream.of(source());
  }

  public void forEach(Consumer<Object> action) {
    flow().forEach(action);
  }

  public Object toArray() {
    return flow().toArray(Object.class);
  }

  public Object toArray(Object[] into) {
    Source elements = source();
    if ((Eval.isConstant(into.length) && into.length == 0) || elements.size() > into.length) {
      return JavaArrayModels.filled(
          Eval.newArray(Eval.elementClass(into), elements.size()), elements);
    }
    if (elements.size() < into.length) {
      throw Eval.rare("copies a collection into a longer array");
    }
    return JavaArrayModels.filled(into, elements);
  }

  public Object toArray(IntFunction<Object[]> generator) {
    return toArray(generator.apply(0));
  }

  @Override
  public String toString() {
    return Joining.join(flow(), "[", ", ", "]");
  }
}
