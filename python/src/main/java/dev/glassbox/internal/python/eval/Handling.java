package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.python.code.Code;
import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.describer.Inspection;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.state.Outline;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.runtime.python.PyObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows mutable captures through one piece of code for a {@link Survey}, on every path and for
 * values of any type. All that it knows of a value is its kind, a set of bits that says what it may
 * be.
 */
final class Handling {
  /** A blank, or a built-in that only reads its arguments and gives something new. */
  private static final int READER = 0;

  /** Something that no other row sees. */
  private static final int OWN = 1;

  /** Anything, which includes a capture that has escaped. */
  private static final int ANY = OWN | 2;

  static final int CAPTURE = ANY | 4;
  private static final int DEFAULT_DICT = CAPTURE | 8;

  private static final Set<String> CHANGERS =
      words(
          "append extend insert remove pop clear sort reverse add discard update setdefault popitem"
              + " difference_update intersection_update symmetric_difference_update subtract"
              + " appendleft extendleft popleft rotate move_to_end shuffle heappush heappop"
              + " heapify heapreplace heappushpop insort insort_left insort_right setitem delitem"
              + " iadd imul ior iand ixor isub iconcat methodcaller getattr __init__ __setitem__"
              + " __delitem__ __iadd__ __imul__ __ior__ __iand__ __ixor__ __isub__");
  private static final Set<String> READERS =
      words(
          "len sorted list set dict tuple frozenset any all enumerate zip reversed str repr print"
              + " bool int float isinstance collections.Counter collections.OrderedDict"
              + " collections.defaultdict collections.deque");

  private final Survey survey;
  private final Program program;
  private final Code code;
  private final Described.Function owner;
  private final Inspection.Body body;

  /** The kinds of the slots and then of the stack, before each step. */
  private final Map<Integer, List<Integer>> states = new HashMap<>();

  private final BitSet pending = new BitSet();
  private List<Integer> kinds = new ArrayList<>();

  Handling(Survey survey, Program program, Code code, Described.Function owner) {
    this.survey = survey;
    this.program = program;
    this.code = code;
    this.owner = owner;
    this.body = program.inspection.body(owner);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  static boolean isCapture(int kind) {
    return (kind & CAPTURE) == CAPTURE;
  }

  static boolean isChanger(@Nullable Object value) {
    return value instanceof Described.Library library
        && !library.name().equals("operator.add")
        && CHANGERS.contains(library.name().substring(library.name().lastIndexOf('.') + 1));
  }

  static int kindOf(Program program, @Nullable Object value) {
    if (value instanceof Described) {
      return value instanceof Described.Library named && READERS.contains(named.name())
          ? READER
          : ANY;
    }
    Shape shape = value instanceof PyObject ? program.shapes.ofConstant(value) : Shape.INT;
    if (shape.isTuple() || !(Registry.isMutable(shape.type()) || shape.is("bytearray"))) {
      return OWN;
    }
    return shape.is("collections.defaultdict") ? DEFAULT_DICT : CAPTURE;
  }

  void follow() {
    if (code.steps().stream().anyMatch(Step.Unsupported.class::isInstance)) {
      // What such a step does to the stack is not known.
      survey.escapes = true;
      survey.changes |= code.steps().stream().anyMatch(Handling::mayChange);
      return;
    }
    Outline outline = program.outline(code);
    enter();
    for (int at; (at = pending.nextSetBit(0)) >= 0; ) {
      pending.clear(at);
      List<Integer> before = states.getOrDefault(at, List.of());
      Code.Handler handler = outline.handler(at);
      if (handler != null) {
        int kept = Math.min(before.size(), code.variables().size() + handler.depth());
        kinds = new ArrayList<>(before.subList(0, kept));
        push(code.variables().size() + handler.depth() - kept + handler.padding() + 1, OWN);
        reach(handler.target());
      }
      kinds = new ArrayList<>(before);
      if (run(code.steps().get(at)) && at + 1 < code.steps().size()) {
        reach(at + 1);
      }
    }
  }

  private static boolean mayChange(Step step) {
    return (step instanceof Step.Attribute attribute && CHANGERS.contains(attribute.name()))
        || (step instanceof Step.Apply apply
            && !apply.name().equals("add")
            && CHANGERS.contains(apply.name()));
  }

  @SuppressWarnings("ReferenceEquality")
  private void enter() {
    Code.Parameters parameters = code.parameters();
    push(code.variables().size(), ANY);
    for (int slot = 0; code == body.code() && slot < kinds.size(); slot++) {
      int index = slot - parameters.positional() + body.defaults().size();
      Object fallback =
          index >= 0 && slot < parameters.positional()
              ? body.defaults().get(index)
              : body.keywordDefaults().get(code.variables().get(slot));
      kinds.set(slot, ANY | kindOf(program, fallback));
    }
    code.cells().forEach(slot -> release(kinds.get(slot)));
    reach(0);
  }

  private void reach(int position) {
    List<Integer> known = states.get(position);
    if (known != null && known.size() != kinds.size()) {
      throw new IllegalStateException("stacks of two depths meet in " + code.name());
    }
    List<Integer> joined = new ArrayList<>(kinds);
    for (int i = 0; known != null && i < known.size(); i++) {
      joined.set(i, known.get(i) | kinds.get(i));
    }
    if (!joined.equals(known)) {
      states.put(position, joined);
      pending.set(position);
    }
  }

  /** Says whether the next step may follow. */
  private boolean run(Step step) {
    if (step instanceof Step.Jump jump) {
      reach(jump.target());
      return false;
    } else if (step instanceof Step.Return || step instanceof Step.Raise) {
      release(step instanceof Step.Return ? pop(1) : OWN);
      return false;
    } else if (step instanceof Step.Branch branch) {
      pop(1);
      reach(branch.target());
    } else if (step instanceof Step.Next next) {
      int iterator = pop(1);
      reach(next.exhausted());
      Collections.addAll(kinds, iterator, ANY);
    } else if (!moves(step)) {
      compute(step);
    }
    return true;
  }

  private boolean moves(Step step) {
    if (step instanceof Step.Load load) {
      kinds.add(kinds.get(load.slot()));
    } else if (step instanceof Step.Save save) {
      kinds.add(kinds.get(save.slot()));
    } else if (step instanceof Step.Store store) {
      kinds.set(store.slot(), pop(1));
    } else if (step instanceof Step.MakeCell make) {
      release(kinds.get(make.slot()));
    } else if (step instanceof Step.LoadCell load) {
      int cell = survey.capturedCell(load.slot(), code, owner);
      kinds.add(ANY | (cell < 0 ? ANY : kindOf(program, body.cells().get(cell))));
    } else if (step instanceof Step.StoreCell) {
      release(pop(1));
    } else if (step instanceof Step.Pop) {
      pop(1);
    } else if (step instanceof Step.Copy copy) {
      kinds.add(kinds.get(kinds.size() - copy.depth()));
    } else if (step instanceof Step.Swap swap) {
      Collections.swap(kinds, kinds.size() - 1, kinds.size() - swap.depth());
    } else {
      return false;
    }
    return true;
  }

  private void compute(Step step) {
    if (step instanceof Step.Global global) {
      kinds.add(kindOf(program, program.inspection.global(owner, global.name())));
    } else if (step instanceof Step.Attribute attribute) {
      int receiver = pop(1);
      change(mayChange(step) ? receiver : OWN);
      release(attribute.name().startsWith("__") ? receiver : OWN);
      kinds.add(ANY | survey.attributeKinds.getOrDefault(attribute.name(), ANY));
    } else if (step instanceof Step.Call call) {
      call(pop(call.count()), call.padded());
    } else if (step instanceof Step.Spread spread) {
      pop(spread.hasKeywords() ? 2 : 1);
      call(OWN, spread.padded());
    } else if (step instanceof Step.Apply apply) {
      apply(apply);
    } else if (step instanceof Step.Add add) {
      int added = pop(add.kind() == Step.Kind.DICT && !add.all() ? 2 : 1);
      release(add.all() ? OWN : added);
    } else if (step instanceof Step.Unpack unpack) {
      pop(1);
      push(unpack.before() + unpack.after() + 1, ANY);
    } else if (step instanceof Step.Blank || step instanceof Step.Import) {
      kinds.add(step instanceof Step.Blank ? READER : ANY);
    } else {
      int taken = step instanceof Step.Const ? 0 : step instanceof Step.Equip ? 2 : 1;
      release(pop(step instanceof Step.Build build ? build.values() : taken));
      kinds.add(OWN);
    }
  }

  private void call(int arguments, boolean padded) {
    int callee = pop(padded ? 2 : 1);
    release(callee == READER ? OWN : callee | arguments);
    kinds.add(callee == READER ? OWN : ANY);
  }

  private void apply(Step.Apply apply) {
    int others = pop(apply.count() - 1);
    int first = pop(1);
    boolean indexes = apply.name().equals("getitem");
    survey.fillsDefaults |=
        (indexes ? first : apply.name().equals("mod") ? others : OWN) == DEFAULT_DICT;
    if (mayChange(apply)) {
      change(first);
      release(apply.name().equals("setitem") ? others : OWN);
      kinds.add(first);
    } else {
      kinds.add(indexes ? ANY : OWN);
    }
  }

  private void change(int kind) {
    survey.changes |= (kind & ANY) == ANY;
    release(kind);
  }

  private void release(int kind) {
    survey.escapes |= isCapture(kind);
    survey.fillsDefaults |= kind == DEFAULT_DICT;
  }

  private void push(int count, int kind) {
    kinds.addAll(Collections.nCopies(count, kind));
  }

  /** What any of the values may be. */
  private int pop(int count) {
    List<Integer> top = kinds.subList(kinds.size() - count, kinds.size());
    int kind = top.stream().reduce(READER, (a, b) -> a | b);
    top.clear();
    return kind;
  }
}
