package dev.glassbox.internal.python.state;

import dev.glassbox.internal.python.value.Val;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Copies a state without its dead variables, and passes each piece of data through a function. It
 * also writes down all the rest as a key: states with equal keys differ in their data alone, and
 * show it in the same order.
 */
public final class Walk {
  private static final Object DATA = new Object();

  private final UnaryOperator<Val> data;
  private final List<Object> key = new ArrayList<>();
  private final IdentityHashMap<Val, Integer> numbers = new IdentityHashMap<>();
  private final List<Val> copies = new ArrayList<>();
  private int depth;
  private int deepest;

  public Walk(UnaryOperator<Val> data) {
    this.data = data;
  }

  public State copy(State state) {
    State copy = new State();
    key.add(state.frames.size());
    state.frames.forEach(frame -> copy.frames.add((Frame) copy(frame)));
    return copy;
  }

  /** Whether a cell or an iterator is one of these values, or is held by one. */
  public static boolean reaches(List<Val> roots, Val machinery) {
    Walk walk = new Walk(UnaryOperator.identity());
    walk.copyAll(roots);
    return walk.numbers.containsKey(machinery);
  }

  public List<Object> key() {
    return key;
  }

  /** How far functions, iterators and cells lie within each other. */
  public int depth() {
    return deepest;
  }

  private Val copy(Val value) {
    deepest = Math.max(deepest, ++depth);
    Val copy = copyOne(value);
    depth--;
    return copy;
  }

  private Val copyOne(Val value) {
    if (value.isData()) {
      key.add(DATA);
      return data.apply(value);
    }
    Integer number = numbers.get(value);
    if (number != null) {
      key.add(number);
      return copies.get(number);
    } else if (value instanceof Frame frame) {
      return copyFrame(frame);
    } else if (value instanceof Cell cell) {
      Cell copy = remember(cell, new Cell(Val.BLANK, cell.isCaptured));
      key.add(cell.isCaptured);
      copy.content = copy(cell.content);
      return copy;
    } else if (value instanceof Cursor cursor) {
      Cursor copy = remember(cursor, new Cursor(cursor.kind, List.of()));
      key.add(cursor.kind);
      key.add(cursor.kind == Cursor.Kind.RANGE ? cursor.parts.get(2) : DATA);
      copy.parts = copyAll(cursor.parts);
      return copy;
    }
    return copyImmutable(value);
  }

  private Val copyImmutable(Val value) {
    if (value instanceof Val.Seq seq) {
      key.add(seq.with(List.of()));
      return seq.with(copyAll(seq.items()));
    } else if (value instanceof Val.Named named) {
      key.add(named.type());
      return new Val.Named(named.type(), copyAll(named.items()));
    } else if (value instanceof Val.Bound bound) {
      key.add(bound.keywords());
      return new Val.Bound(copy(bound.callable()), copyAll(bound.arguments()), bound.keywords());
    } else if (value instanceof Function function) {
      key.add(function.outline());
      key.add(function.home());
      Map<String, Val> keywordDefaults = new LinkedHashMap<>();
      function.keywordDefaults().forEach((name, given) -> keywordDefaults.put(name, copy(given)));
      return new Function(
          function.outline(),
          function.home(),
          function.isModel(),
          copyAll(function.defaults()),
          keywordDefaults,
          copyAll(function.cells()));
    }
    key.add(value);
    return value;
  }

  private Frame copyFrame(Frame frame) {
    Frame copy = remember(frame, new Frame(frame.outline, frame.home, frame.isModel));
    copy.position = frame.position;
    copy.awaits = frame.awaits;
    copy.replaces = frame.replaces;
    copy.mayGoOn = frame.mayGoOn;
    Collections.addAll(
        key,
        frame.outline,
        frame.home,
        frame.position,
        frame.awaits,
        frame.replaces,
        frame.mayGoOn);
    for (int slot = 0; slot < frame.slots.size() && frame.position >= 0; slot++) {
      if (frame.outline.isLive(slot, frame.position)) {
        copy.slots.set(slot, copy(frame.slots.get(slot)));
      }
    }
    copy.stack.addAll(copyAll(frame.stack));
    Invocation pending = frame.pending;
    if (pending != null) {
      Collections.addAll(key, pending.then(), pending.keywords());
      copy.pending =
          new Invocation(
              copy(pending.callee()),
              copyAll(pending.arguments()),
              pending.keywords(),
              pending.then());
    }
    return copy;
  }

  private List<Val> copyAll(List<Val> values) {
    key.add((long) values.size());
    List<Val> all = new ArrayList<>(values.size());
    values.forEach(value -> all.add(copy(value)));
    return all;
  }

  private <T extends Val> T remember(T original, T copy) {
    numbers.put(original, copies.size());
    copies.add(copy);
    return copy;
  }
}
