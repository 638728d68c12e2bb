package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import org.jspecify.annotations.Nullable;

/** An {@code ArrayDeque} that the function made. */
final class JavaDeque extends JavaCollection {
  private final Growable elements = new Growable();

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.util.ArrayDeque", className);
  }

  @Override
  public Source source() {
    return elements;
  }

  @Override
  Equality equality() {
    return Equality.javaWithoutNull();
  }

  @Model(name = {"add", "addLast", "offer", "offerLast"})
  public boolean add(Object element) {
    elements.add(equality().admit(element));
    return true;
  }

  @Model(name = {"push", "addFirst", "offerFirst"})
  public boolean push(Object element) {
    elements.addFirst(equality().admit(element));
    return true;
  }

  @Model(name = {"peek", "peekFirst"})
  public @Nullable Object peek() {
    return isEmpty() ? null : elements.get(0);
  }

  public @Nullable Object peekLast() {
    return isEmpty() ? null : elements.get(size() - 1);
  }

  @Model(name = {"poll", "pollFirst"})
  public @Nullable Object poll() {
    return isEmpty() ? null : elements.remove(0);
  }

  @Model(name = {"pop", "remove", "removeFirst"})
  public Object pop() {
    Positions.first(elements);
    return elements.remove(0);
  }

  public Object removeLast() {
    Positions.last(elements);
    return elements.remove(size() - 1);
  }
}
