package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Folding;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Unreadable;
import dev.glassbox.internal.jvm.value.Facts;
import dev.glassbox.internal.jvm.value.Heap;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Choice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the graph along the path being evaluated, and forks and merges paths. */
public final class Flow {
  /** The guessed share of rows that have a null, or that fail a check. */
  static final double SELDOM = 0.02;

  static final double EVEN = 0.5;

  /** The paths on which a condition holds and does not; null if there is none. */
  record Fork(@Nullable State holds, @Nullable State fails) {}

  private final Block entry = new Block();
  private final Deduction deduction = new Deduction();
  private final Set<Value> perTask = new HashSet<>();
  private final Map<Block, Double> exitLikelihoods = new HashMap<>();
  private final Function<String, PathEnds> unsupported;
  private final IntConsumer countSteps;
  private State state = new State(entry, Heap.EMPTY, Facts.NONE, 1);

  Flow(Function<String, PathEnds> unsupported, IntConsumer countSteps) {
    this.countSteps = countSteps;
    this.unsupported = unsupported;
  }

  public Block entry() {
    return entry;
  }

  State state() {
    return state;
  }

  void resume(State other) {
    state = other;
  }

  Heap heap() {
    return state.heap();
  }

  void setHeap(Heap heap) {
    state = state.with(heap);
  }

  Val narrow(Val value) {
    return state.facts().narrow(value);
  }

  /** Adds an instruction, unless its result is known. If it throws, the row is replayed. */
  public Value emit(Operation operation, Value... operands) {
    return emit(operation, List.of(operands));
  }

  Value emit(Operation operation, List<Value> operands) {
    if (operation instanceof Op op) {
      Optional<Value> known = Folding.fold(op, operands);
      if (known.isEmpty() && (op == Op.EQ || op == Op.NE)) {
        known =
            Deduction.areEqual(state.facts(), operands.get(0), operands.get(1))
                .map(equal -> Constant.of(equal == (op == Op.EQ)));
      }
      if (known.isPresent()) {
        return known.get();
      }
    }
    return noteIfPerTask(state.block().add(operation, operands));
  }

  boolean isPerTask(Value value) {
    return value instanceof Constant || value instanceof Value.Closure || perTask.contains(value);
  }

  private Value noteIfPerTask(Instruction instruction) {
    if (instruction.operation().effect().isRepeatable()
        && instruction.operands().stream().allMatch(this::isPerTask)) {
      perTask.add(instruction);
    }
    return instruction;
  }

  /** Adds an instruction, and evaluates the path on which it throws, which must end. */
  Value attempt(Operation operation, List<Value> operands, Function<Value, PathEnds> onFailure) {
    Instruction instruction = new Instruction(operation, operands);
    Parameter thrown = new Parameter(Type.REF);
    State success = state.next(state.facts(), 1);
    State failure = state.next(state.facts(), SELDOM);
    state
        .block()
        .end(new Terminator.Attempt(instruction, success.block(), thrown, failure.block()));
    endPath(failure, () -> onFailure.apply(thrown));
    state = success;
    return noteIfPerTask(instruction);
  }

  Fork fork(Value condition, double share) {
    Facts facts = state.facts();
    long possible = facts.possible(condition);
    if (possible == 1) {
      return new Fork(null, state);
    }
    if ((possible & 1) == 0 || condition instanceof Constant) {
      return new Fork(state, null);
    }
    State holds = state.next(deduction.assume(facts, condition, true), share);
    State fails = state.next(deduction.assume(facts, condition, false), 1 - share);
    state
        .block()
        .end(new Terminator.Branch(condition, Edge.to(holds.block()), Edge.to(fails.block())));
    return new Fork(holds, fails);
  }

  /** A path for each of these ascending keys, and a last one for any other value. */
  List<State> fork(Value selector, List<Integer> keys) {
    List<State> paths = new ArrayList<>();
    for (int i = 0; i <= keys.size(); i++) {
      paths.add(state.next(state.facts(), 1.0 / (keys.size() + 1)));
    }
    endWithSwitch(selector, keys, paths);
    return paths;
  }

  private void endWithSwitch(Value selector, List<Integer> keys, List<State> paths) {
    List<Edge> edges = paths.stream().map(path -> Edge.to(path.block())).toList();
    Edge last = edges.get(keys.size());
    state
        .block()
        .end(
            keys.equals(List.of(0))
                ? new Terminator.Branch(selector, last, edges.get(0))
                : new Terminator.Switch(selector, keys, edges.subList(0, keys.size()), last));
  }

  /** Evaluates one side or the other, and merges. The first is the less likely. */
  public Val either(Value condition, Supplier<Val> ifTrue, Supplier<Val> ifFalse) {
    Fork fork = fork(condition, SELDOM);
    List<Arrival> arrivals = new ArrayList<>();
    follow(fork.holds(), ifTrue, arrivals);
    follow(fork.fails(), ifFalse, arrivals);
    return merge(arrivals).get(0);
  }

  /** Goes on where the condition does not hold. Where it does, the path ends as given. */
  public void endIf(Value condition, Supplier<PathEnds> ending) {
    Fork fork = fork(condition, SELDOM);
    endPath(fork.holds(), ending);
    if (fork.fails() == null) {
      throw new PathEnds();
    }
    state = fork.fails();
  }

  /** Evaluates the action for each value from 0 up to {@code count}, of which this is one. */
  public Val select(Value selector, int count, IntFunction<Val> action) {
    if (selector instanceof Constant constant) {
      return action.apply(constant.number().intValue());
    }
    List<State> paths = fork(selector, IntStream.range(0, count - 1).boxed().toList());
    List<Arrival> arrivals = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      follow(paths.get(i), () -> action.apply(index), arrivals);
    }
    return merge(arrivals).get(0);
  }

  /** Evaluates the action for each alternative that the value can be, and merges. */
  Val split(Val value, UnaryOperator<Val> action) {
    Val narrowed = narrow(value);
    if (!(narrowed instanceof Choice choice)) {
      return action.apply(narrowed);
    }
    List<Val> alternatives = Shapes.alternatives(choice);
    double weights = alternatives.stream().mapToDouble(Flow::weightOf).sum();
    List<Integer> tags = new ArrayList<>();
    List<State> paths = new ArrayList<>();
    for (int tag = 0; tag < choice.alternatives().size(); tag++) {
      Val alternative = choice.alternatives().get(tag);
      if (!alternative.equals(Val.NONE)) {
        Facts facts = deduction.restrict(state.facts(), choice.tag(), Facts.maskOf(tag));
        tags.add(tag);
        paths.add(state.next(facts, weightOf(alternative) / weights));
      }
    }
    endWithSwitch(choice.tag(), tags.subList(0, tags.size() - 1), paths);
    List<Arrival> arrivals = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      Val alternative = alternatives.get(i);
      follow(paths.get(i), () -> action.apply(alternative), arrivals);
    }
    return merge(arrivals).get(0);
  }

  private static double weightOf(Val alternative) {
    return alternative.equals(Val.NULL) ? SELDOM : 1;
  }

  /** 1 if the value is null, else 0. */
  Value isNull(Val value) {
    Val narrowed = narrow(value);
    if (!(narrowed instanceof Choice choice)) {
      return Constant.of(narrowed.equals(Val.NULL));
    }
    int tag = choice.alternatives().indexOf(Val.NULL);
    if (tag < 0) {
      return Constant.FALSE;
    }
    // A tag can only be one of its choice's, which a parameter of a loop does not yet say.
    Facts facts = state.facts().with(choice.tag(), (1L << choice.alternatives().size()) - 1);
    state = new State(state.block(), state.heap(), facts, state.likelihood());
    return tag == 1 && choice.alternatives().size() == 2
        ? choice.tag()
        : emit(Op.EQ, choice.tag(), Constant.of(tag));
  }

  private void endPath(@Nullable State path, Supplier<PathEnds> ending) {
    follow(
        path,
        () -> {
          throw ending.get();
        },
        new ArrayList<>());
  }

  private void follow(@Nullable State path, Supplier<Val> action, List<Arrival> arrivals) {
    if (path != null) {
      state = path;
      run(
          () -> {
            Val result = action.get();
            arrivals.add(new Arrival(state, List.of(result)));
          });
    }
  }

  /** Evaluates the present path until the action returns or the path ends. */
  @SuppressWarnings("ThrowableNotThrown")
  public void run(Runnable action) {
    try {
      action.run();
    } catch (Unreadable e) {
      PathEnds unused = unsupported.apply(e.reason());
    } catch (PathEnds ended) {
      // Its block already has a terminator, or waits at a handler.
    }
  }

  /** Goes on where these paths meet, and returns their merged values. */
  List<Val> merge(List<Arrival> arrivals) {
    if (arrivals.isEmpty()) {
      throw new PathEnds();
    }
    if (arrivals.size() == 1) {
      state = arrivals.get(0).state();
      return arrivals.get(0).values();
    }
    Join join = Join.of(arrivals);
    List<Facts> sources = arrivals.stream().map(each -> each.state().facts()).toList();
    double likelihood = arrivals.stream().mapToDouble(each -> each.state().likelihood()).sum();
    Facts facts = sources.stream().reduce(Facts::or).orElseThrow();
    Arrival merged = join.enter(facts, likelihood);
    Block block = merged.state().block();
    List<List<Value>> passed = arrivals.stream().map(each -> join.jump(each, block)).toList();
    // Objects that hold two of their own kind double in size with each call.
    countSteps.accept(arrivals.size() * block.parameters().size() / 2);
    facts = deduction.learn(facts, block, passed, sources);
    state = new State(block, merged.state().heap(), facts, likelihood);
    return merged.values();
  }

  /** Ends the path, and with it the row. The weight scales the guessed share of rows. */
  public PathEnds exit(Terminator terminator, double weight) {
    state.block().end(terminator);
    exitLikelihoods.put(state.block(), state.likelihood() * weight);
    return new PathEnds();
  }

  /** The guessed share of rows that end in this block. */
  public double likelihoodOf(Block exit) {
    return exitLikelihoods.getOrDefault(exit, 0.0);
  }
}
