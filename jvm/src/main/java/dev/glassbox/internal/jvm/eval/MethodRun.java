package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.BasicBlock;
import dev.glassbox.internal.jvm.classfile.Code;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.value.Facts;
import dev.glassbox.internal.jvm.value.LimitExceeded;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** One inlined call. It owns the method's control flow: the order of blocks, loops and handlers. */
final class MethodRun {
  /** A block copies some of the facts. With this many, that takes as long as an instruction. */
  private static final int FACTS_PER_STEP = 256;

  /** A shape only ever grows, so a loop that needs more turns than this is nesting without end. */
  private static final int MAX_LOOP_ATTEMPTS = 20;

  private record Waiting(int serial, Arrival arrival) {}

  private final Evaluator evaluator;
  private final Flow flow;
  private final Method method;
  private final Code code;
  private final Frame frame;
  private final Instructions instructions;
  private final Map<BasicBlock, List<Waiting>> waiting = new HashMap<>();
  private final List<Waiting> returning = new ArrayList<>();
  private BasicBlock block;
  private int position;
  private int openLoops;

  MethodRun(Evaluator evaluator, Method method) {
    this.evaluator = evaluator;
    this.flow = evaluator.flow;
    this.method = method;
    this.code = method.code();
    this.frame = new Frame(code.maxLocals());
    this.block = code.blocks().get(0);
    this.instructions = new Instructions(evaluator, method, frame);
  }

  Method method() {
    return method;
  }

  int position() {
    return position;
  }

  AbstractInsnNode instruction() {
    return code.instructions().get(position);
  }

  boolean hasHandlers() {
    return !block.handlers().isEmpty();
  }

  boolean isInLoop() {
    return openLoops > 0;
  }

  Val evaluate(List<Val> arguments) {
    int first = method.isStatic() ? 0 : 1;
    if (first == 1) {
      frame.setLocal(0, arguments.get(0));
    }
    int slot = first;
    List<String> parameters = method.signature().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      frame.setLocal(slot, arguments.get(first + i));
      slot += parameters.get(i).equals("J") || parameters.get(i).equals("D") ? 2 : 1;
    }
    goTo(block, flow.state());
    evaluateBlocks(code.blocks());
    return flow.merge(arrivals(returning)).get(0);
  }

  private void evaluateBlocks(List<BasicBlock> blocks) {
    for (BasicBlock next : blocks) {
      List<Arrival> arrivals = take(next);
      if (!arrivals.isEmpty()) {
        List<Val> values = flow.merge(arrivals);
        if (next.startsLoop()) {
          evaluateLoop(next, new Arrival(flow.state(), values));
        } else {
          evaluateBlock(next, values);
        }
      }
    }
  }

  /** Evaluates the body again and again, until what it assumes covers what it passes back. */
  private void evaluateLoop(BasicBlock header, Arrival entry) {
    List<Val> guess = new ArrayList<>(entry.values());
    for (int local = 0; local < code.maxLocals(); local++) {
      if (header.isLive(local) && header.loopWrites(local)) {
        guess.set(local, Shapes.forgetLeaf(guess.get(local)));
      }
    }
    Join assumed = new Join(guess, new TreeMap<>(entry.state().heap().cells()));
    for (int attempt = 0; attempt < MAX_LOOP_ATTEMPTS; attempt++) {
      int mark = evaluator.nextSerial();
      Arrival start = assumed.enter(entry.state().facts(), entry.state().likelihood());
      List<Arrival> backEdges = evaluateBody(header, start);
      Join needed = assumed;
      for (Arrival back : backEdges) {
        needed = needed.covering(back);
      }
      if (needed.equals(assumed)) {
        if (!backEdges.isEmpty()) {
          evaluator.hazards.noteLoop(start, mark);
        }
        needed.jump(entry, start.state().block());
        for (Arrival back : backEdges) {
          needed.jump(back, start.state().block());
        }
        return;
      }
      evaluator.runs.forEach(run -> run.forgetSince(mark));
      evaluator.hazards.forgetSince(mark);
      assumed = needed;
    }
    throw new LimitExceeded("has a loop that builds ever larger objects");
  }

  private List<Arrival> evaluateBody(BasicBlock header, Arrival start) {
    openLoops++;
    flow.resume(start.state());
    evaluateBlock(header, start.values());
    evaluateBlocks(header.loopBody().subList(1, header.loopBody().size()));
    openLoops--;
    return take(header).stream()
        .map(back -> Freezing.carriedRound(evaluator, back, start.state().heap()))
        .toList();
  }

  private void forgetSince(int mark) {
    waiting.values().forEach(paths -> paths.removeIf(path -> path.serial() > mark));
    returning.removeIf(path -> path.serial() > mark);
  }

  private void evaluateBlock(BasicBlock next, List<Val> values) {
    block = next;
    frame.restore(values);
    evaluator.knowledge.countSteps(
        next.end() - next.start() + flow.state().facts().size() / FACTS_PER_STEP);
    flow.run(
        () -> {
          for (position = next.start(); position < next.end() - 1; position++) {
            instructions.execute(instruction());
          }
          finishBlock(instruction());
        });
    position = next.end() - 1;
  }

  private void finishBlock(AbstractInsnNode last) {
    int opcode = last.getOpcode();
    boolean transfers =
        (opcode >= Opcodes.IFEQ && opcode <= Opcodes.RETURN)
            || opcode == Opcodes.IFNULL
            || opcode == Opcodes.IFNONNULL;
    if (!transfers) {
      instructions.execute(last);
    }
    instructions.forceDeferred();
    if (!transfers) {
      goTo(code.blockAt(block.end()), flow.state());
    } else if (last instanceof JumpInsnNode jump) {
      jump(jump);
    } else if (last instanceof TableSwitchInsnNode table) {
      List<Integer> keys = IntStream.rangeClosed(table.min, table.max).boxed().toList();
      choose(keys, table.labels, table.dflt);
    } else if (last instanceof LookupSwitchInsnNode lookup) {
      choose(lookup.keys, lookup.labels, lookup.dflt);
    } else {
      Val result = opcode == Opcodes.RETURN ? Val.NONE : frame.pop();
      returning.add(
          new Waiting(evaluator.nextSerial(), new Arrival(flow.state(), List.of(result))));
    }
  }

  private void jump(JumpInsnNode jump) {
    int opcode = jump.getOpcode();
    if (opcode == Opcodes.GOTO) {
      goTo(code.blockAt(jump.label), flow.state());
      return;
    }
    if (opcode == Opcodes.JSR) {
      throw evaluator.unsupported("uses the obsolete jsr instruction");
    }
    Conditions.Test test = Conditions.of(evaluator, method, opcode, frame);
    Facts before = flow.state().facts();
    Flow.Fork fork = flow.fork(test.condition(), test.share());
    evaluator.inspector.noteBranch(method, before, fork.holds());
    evaluator.inspector.noteBranch(method, before, fork.fails());
    State taken = test.jumpsIfTrue() ? fork.holds() : fork.fails();
    State notTaken = test.jumpsIfTrue() ? fork.fails() : fork.holds();
    if (taken != null) {
      goTo(code.blockAt(jump.label), taken);
    }
    if (notTaken != null) {
      goTo(code.blockAt(block.end()), notTaken);
    }
  }

  private void choose(List<Integer> keys, List<LabelNode> labels, LabelNode otherwise) {
    Value selector = evaluator.number(frame.pop());
    if (selector instanceof Constant constant) {
      int index = keys.indexOf(constant.number().intValue());
      goTo(code.blockAt(index < 0 ? otherwise : labels.get(index)), flow.state());
      return;
    }
    List<State> paths = flow.fork(selector, keys);
    for (int i = 0; i < paths.size(); i++) {
      goTo(code.blockAt(i < labels.size() ? labels.get(i) : otherwise), paths.get(i));
    }
  }

  /** Returns on the path, if there is one, where no handler of this method takes the exception. */
  void offerToHandlers(Val exception) {
    for (Code.Handler handler : block.handlers()) {
      Value matches =
          handler.type() == null
              ? Constant.TRUE
              : evaluator.types.isInstance(exception, method.file().link(handler.type()));
      Flow.Fork fork = flow.fork(matches, Flow.EVEN);
      if (fork.holds() != null) {
        await(handler.target(), fork.holds(), List.of(exception));
      }
      if (fork.fails() == null) {
        throw new PathEnds();
      }
      flow.resume(fork.fails());
    }
  }

  private void goTo(BasicBlock target, State state) {
    await(target, state, frame.stack());
  }

  private void await(BasicBlock target, State state, List<Val> stack) {
    waiting
        .computeIfAbsent(target, key -> new ArrayList<>())
        .add(new Waiting(evaluator.nextSerial(), new Arrival(state, frame.save(target, stack))));
  }

  private List<Arrival> take(BasicBlock target) {
    List<Waiting> paths = waiting.remove(target);
    return paths == null ? List.of() : arrivals(paths);
  }

  private static List<Arrival> arrivals(List<Waiting> paths) {
    List<Arrival> arrivals = new ArrayList<>(paths.size());
    paths.forEach(path -> arrivals.add(path.arrival()));
    return arrivals;
  }
}
