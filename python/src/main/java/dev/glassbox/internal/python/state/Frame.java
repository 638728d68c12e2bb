package dev.glassbox.internal.python.state;

import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.value.Val;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A running function. A generator is a frame that is held as a value. */
public final class Frame implements Val.Machinery {
  /** The position of a generator that has ended. */
  public static final int FINISHED = -1;

  /** The position of a model that has raised or ended, where the real iterator could go on. */
  public static final int BROKEN = -2;

  public final Outline outline;
  public final Described.Function home;
  public final boolean isModel;
  public final List<Val> slots;
  public final List<Val> stack = new ArrayList<>();
  public int position;
  public @Nullable Invocation pending;

  /** What to do with the result of the frame above. */
  public Invocation.Then awaits = Invocation.Then.GO_ON;

  /** Which of the caller's pending arguments the result of this frame replaces, or -1. */
  public int replaces = -1;

  /** Whether this generator will be {@link #BROKEN} once it has ended. */
  public boolean mayGoOn;

  public Frame(Outline outline, Described.Function home, boolean isModel) {
    this.outline = outline;
    this.home = home;
    this.isModel = isModel;
    this.slots = new ArrayList<>(Collections.nCopies(outline.code().variables().size(), BLANK));
  }

  public Step step() {
    return outline.code().steps().get(position);
  }

  /** The top has depth 1. */
  public Val peek(int depth) {
    return stack.get(stack.size() - depth);
  }

  public void set(int depth, Val value) {
    stack.set(stack.size() - depth, value);
  }

  public Val pop() {
    return stack.remove(stack.size() - 1);
  }

  /** The lowest comes first. */
  public List<Val> pop(int count) {
    List<Val> top = stack.subList(stack.size() - count, stack.size());
    List<Val> popped = new ArrayList<>(top);
    top.clear();
    return popped;
  }

  public void finish() {
    position = FINISHED;
    mayGoOn = false;
    pending = null;
    stack.clear();
    Collections.fill(slots, BLANK);
  }
}
