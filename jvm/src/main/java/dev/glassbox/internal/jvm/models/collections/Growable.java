package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** The elements of a mutable list, queue or builder. Both ends change in constant time. */
final class Growable implements Writable {
  static final int FIRST_CAPACITY = 8;

  private Object[] cells;
  private int start;
  private int size;
  private int version;

  Growable() {
    this(FIRST_CAPACITY);
  }

  private Growable(int capacity) {
    cells = Eval.buffer(capacity);
  }

  static Growable of(Flow elements) {
    return of(elements, FIRST_CAPACITY);
  }

  /** The capacity may be 0 only if there are no elements. */
  static Growable of(Flow elements, int capacity) {
    Growable growable = new Growable(capacity);
    growable.addAll(elements);
    return growable;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Object get(int index) {
    return Eval.get(cells, start + index);
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public void set(int index, Object element) {
    Eval.set(cells, start + index, element);
    version++;
  }

  void add(Object element) {
    if (start + size == cells.length) {

      cells = Eval.resized(cells, 2 * cells.length);
    }
    set(size++, element);
  }

  void addAll(Flow elements) {
    elements.forEach(this::add);
  }

  void addFirst(Object element) {
    if (start == 0) {
      int room = size + FIRST_CAPACITY;
      Object[] moved = Eval.buffer(room + cells.length);
      for (int i = 0; i < size; i++) {
        Eval.set(moved, room + i, get(i));
      }
      cells = moved;
      start = room;
    }
    start--;
    size++;
    set(0, element);
  }

  void insert(int index, Object element) {
    Positions.check(index, size + 1);
    if (index == 0) {
      addFirst(element);
      return;
    }
    add(element);
    for (int i = size - 1; i > index; i--) {
      set(i, get(i - 1));
    }
    set(index, element);
  }

  Object remove(int index) {
    Object removed = Positions.at(this, index);
    if (index == 0) {
      start++;
    } else {
      for (int i = index + 1; i < size; i++) {
        set(i - 1, get(i));
      }
    }
    truncate(size - 1);
    return removed;
  }

  void truncate(int newSize) {
    size = newSize;
    version++;
  }

  /** The elements without a copy, for an owner that changes them no more. */
  Source finish() {
    return new Cells(cells, size);
  }
}
