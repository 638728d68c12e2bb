package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.model.Unchanging;
import dev.glassbox.internal.jvm.value.Heap;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.LimitExceeded;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Notices a change to something that is read at another time than the library would read it: later,
 * by deferred work; earlier, by a lazy collection; or in another order, by a model.
 */
final class Hazards {
  private static final String UNDER_LAZY_WORK = "changes what a lazy collection reads";

  private record Change(int serial, Val target) {}

  /** A library's object of this class may share its memory with one that the kernel owns. */
  private record Alias(Class<?> type, Ref owned) {}

  private final Evaluator evaluator;
  private final List<Watch> ofDeferredWork = new ArrayList<>();
  private final List<Watch> ofLazyWork = new ArrayList<>();
  private final List<Watch> ofReorderedWork = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final Set<Alias> aliases = new HashSet<>();

  /** When each real object that the kernel owns was made. */
  private final Map<Value, Integer> births = new HashMap<>();

  Hazards(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Evaluates a step, during which what the deferred ones of these values hold must not change. */
  void whileWaiting(List<Val> values, Runnable step) {
    ofDeferredWork.add(watch(values.stream().filter(evaluator.deferrals::mayBeDeferred).toList()));
    try {
      step.run();
    } finally {
      ofDeferredWork.remove(ofDeferredWork.size() - 1);
    }
  }

  /** Evaluates work, during which what the value holds must not change. */
  Val whileRead(Val value, boolean seesElements, Supplier<Val> work) {
    Watch watch = new Watch(evaluator.nextSerial(), seesElements);
    watch.add(List.of(value), evaluator.flow.heap());
    ofReorderedWork.add(watch);
    try {
      return work.get();
    } finally {
      ofReorderedWork.remove(ofReorderedWork.size() - 1);
    }
  }

  /** What the value holds must not change either, in the step and the work that are under way. */
  Val noteShared(Val value) {
    if (!ofDeferredWork.isEmpty()) {
      ofDeferredWork.get(ofDeferredWork.size() - 1).add(List.of(value), evaluator.flow.heap());
    }
    for (Watch watch : ofReorderedWork) {
      if (watch.seesElements) {
        watch.add(List.of(value), evaluator.flow.heap());
      }
    }
    return value;
  }

  /** From here on, what the value holds must not change. */
  Val noteReadEarly(Val value) {
    ofLazyWork.add(watch(List.of(value)));
    return value;
  }

  /** A call's result may keep its operand, as a vector keeps its array, or be a part of it. */
  void noteDerived(Class<?> resultType, Ref operand) {
    ownedBehind(operand).forEach(owned -> aliases.add(new Alias(resultType, owned)));
  }

  private List<Ref> ownedBehind(Ref real) {
    return real.origin() == Val.Origin.OWNED
        ? List.of(real)
        : aliases.stream()
            .filter(alias -> areRelated(alias.type(), real.type()))
            .map(Alias::owned)
            .toList();
  }

  private static boolean areRelated(Class<?> a, Class<?> b) {
    return a.isAssignableFrom(b) || b.isAssignableFrom(a);
  }

  void noteMade(Value object) {
    births.put(object, evaluator.nextSerial());
  }

  /** Lets the path go on only if nothing could tell when this object or array is changed. */
  void noteChange(Val target) {
    changes.add(new Change(evaluator.nextSerial(), target));
    Predicate<Watch> isBroken = watch -> watch.covers(target);
    checkOpenWork(isBroken);
    if (ofLazyWork.stream().anyMatch(isBroken)) {
      throw evaluator.unsupported(UNDER_LAZY_WORK);
    }
  }

  /** A change that comes before a read in a loop's body comes after it in the next turn. */
  void noteLoop(Arrival start, int mark) {
    Predicate<Watch> isBroken =
        watch -> watch.grown > mark && isChangedInNextTurn(watch, start, mark);
    checkOpenWork(isBroken);
    if (ofLazyWork.stream().anyMatch(isBroken)) {
      // The path with the change has been emitted already.
      throw new LimitExceeded(UNDER_LAZY_WORK);
    }
  }

  private boolean isChangedInNextTurn(Watch watch, Arrival start, int mark) {
    Watch carried = new Watch(mark, true);
    carried.add(start.values(), start.state().heap());
    for (int i = changes.size() - 1; i >= 0 && changes.get(i).serial() > mark; i--) {
      Val target = changes.get(i).target();
      boolean isNew =
          target instanceof Obj array && array.identity() != null && array.identity() > mark;
      if (!isNew && carried.covers(target) && watch.covers(target)) {
        return true;
      }
    }
    return false;
  }

  private void checkOpenWork(Predicate<Watch> isBroken) {
    if (ofDeferredWork.stream().anyMatch(isBroken)) {
      throw evaluator.knowledge.cannotDefer();
    }
    if (ofReorderedWork.stream().anyMatch(isBroken)) {
      // A replay would not do: the library may reach this change on a row where the model does not.
      throw new LimitExceeded("changes what a collection's method is still reading");
    }
  }

  /** A loop is evaluated anew, and makes its objects at the same sites again. */
  void forgetSince(int mark) {
    ofLazyWork.removeIf(watch -> watch.since > mark);
    while (!changes.isEmpty() && changes.get(changes.size() - 1).serial() > mark) {
      changes.remove(changes.size() - 1);
    }
  }

  private Watch watch(List<Val> values) {
    Watch watch = new Watch(evaluator.nextSerial(), true);
    watch.add(values, evaluator.flow.heap());
    return watch;
  }

  /** All that can change in some values. */
  private final class Watch {
    private final int since;
    private final boolean seesElements;
    private final Set<Mut> objects = new HashSet<>();
    private final Set<Layout.Site> sites = new HashSet<>();
    private final List<Ref> reals = new ArrayList<>();
    private final Set<Object> seen = new HashSet<>();

    /** When it was last added to. */
    private int grown;

    Watch(int since, boolean seesElements) {
      this.since = since;
      this.seesElements = seesElements;
    }

    void add(List<Val> values, Heap heap) {
      grown = evaluator.nextSerial();
      values.forEach(value -> add(value, false, heap));
    }

    /** What is internal to an {@link Unchanging} object does not count, but its elements do. */
    private void add(Val value, boolean isInternal, Heap heap) {
      if (value instanceof Choice choice) {
        choice.alternatives().forEach(each -> add(each, isInternal, heap));
      } else if (value instanceof Ref real) {
        if (real.origin() != Val.Origin.FOREIGN && !isInternal) {
          reals.addAll(ownedBehind(real));
        }
      } else if (value instanceof Mut object) {
        Obj content = heap.content(object);
        if (objects.add(object)
            && (seesElements || !(content.layout() instanceof Layout.DissolvedArray))) {
          add(content, false, heap);
        }
      } else if (value instanceof Obj array && array.layout() instanceof Layout.FlatArray flat) {
        if (!isInternal) {
          sites.add(flat.site());
        }
        if (seesElements && seen.add(flat.site())) {
          add(evaluator.knowledge.learnedShape(flat.site()), false, heap);
        }
      } else if (value instanceof Obj object) {
        boolean hidesParts = Unchanging.class.isAssignableFrom(object.layout().type());
        object.parts().forEach(part -> add(part, hidesParts, heap));
      }
    }

    boolean covers(Val target) {
      if (target instanceof Obj array && array.layout() instanceof Layout.FlatArray flat) {
        return sites.contains(flat.site());
      }
      return target instanceof Ref real
          ? reals.stream().anyMatch(held -> mayBeSame(held, real))
          : objects.contains(target);
    }

    private boolean mayBeSame(Ref held, Ref target) {
      Integer birth = births.get(target.ir());
      boolean isAnother =
          birth != null
              && !held.ir().equals(target.ir())
              && (birth > since || births.containsKey(held.ir()));
      return !isAnother && areRelated(held.type(), target.type());
    }
  }
}
