package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.model.Unchanging;
import dev.glassbox.internal.jvm.value.Layout;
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

/**
 * Notices a change to something that is read at another time than the library would read it: later,
 * by deferred work, or earlier, by a lazy collection.
 */
final class Hazards {
  private final Evaluator evaluator;
  private final List<Watch> ofDeferredWork = new ArrayList<>();
  private final List<Watch> ofLazyWork = new ArrayList<>();

  /** When each real object that the kernel owns was made. */
  private final Map<Value, Integer> births = new HashMap<>();

  Hazards(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Evaluates a step, during which what the deferred ones of these values hold must not change. */
  void whileWaiting(List<Val> values, Runnable step) {
    ofDeferredWork.add(
        new Watch(values.stream().filter(evaluator.deferrals::mayBeDeferred).toList()));
    try {
      step.run();
    } finally {
      ofDeferredWork.remove(ofDeferredWork.size() - 1);
    }
  }

  /** What the value holds must not change either, in the step that is under way. */
  Val noteShared(Val value) {
    if (!ofDeferredWork.isEmpty()) {
      ofDeferredWork.get(ofDeferredWork.size() - 1).add(value, false);
    }
    return value;
  }

  /** From here on, what the value holds must not change. */
  Val noteReadEarly(Val value) {
    ofLazyWork.add(new Watch(List.of(value)));
    return value;
  }

  void noteMade(Value object) {
    births.put(object, evaluator.nextSerial());
  }

  /** Lets the path go on only if nothing could tell when this object or array is changed. */
  void noteChange(Val target) {
    if (ofDeferredWork.stream().anyMatch(watch -> watch.covers(target))) {
      throw evaluator.knowledge.cannotDefer();
    }
    if (ofLazyWork.stream().anyMatch(watch -> watch.covers(target))) {
      throw evaluator.unsupported("changes what a lazy collection reads");
    }
  }

  /** A loop is evaluated anew, and makes its objects at the same sites again. */
  void forgetSince(int mark) {
    ofLazyWork.removeIf(watch -> watch.since > mark);
  }

  /** All that can change in some values. */
  private final class Watch {
    private final int since = evaluator.nextSerial();
    private final Set<Mut> objects = new HashSet<>();
    private final Set<Layout.Site> sites = new HashSet<>();
    private final List<Ref> reals = new ArrayList<>();
    private final Set<Object> seen = new HashSet<>();

    Watch(List<Val> values) {
      values.forEach(value -> add(value, false));
    }

    /** What is internal to an {@link Unchanging} object does not count, but its elements do. */
    private void add(Val value, boolean isInternal) {
      if (value instanceof Choice choice) {
        choice.alternatives().forEach(each -> add(each, isInternal));
      } else if (value instanceof Ref real) {
        if (real.origin() == Val.Origin.OWNED && !isInternal) {
          reals.add(real);
        }
      } else if (value instanceof Mut object) {
        if (objects.add(object)) {
          add(evaluator.flow.heap().content(object), false);
        }
      } else if (value instanceof Obj array && array.layout() instanceof Layout.FlatArray flat) {
        if (!isInternal) {
          sites.add(flat.site());
        }
        if (seen.add(flat.site())) {
          add(evaluator.knowledge.learnedShape(flat.site()), false);
        }
      } else if (value instanceof Obj object) {
        boolean hidesParts = Unchanging.class.isAssignableFrom(object.layout().type());
        object.parts().forEach(part -> add(part, hidesParts));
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
      return !isAnother
          && (held.type().isAssignableFrom(target.type())
              || target.type().isAssignableFrom(held.type()));
    }
  }
}
