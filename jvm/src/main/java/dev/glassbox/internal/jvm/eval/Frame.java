package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.jvm.classfile.BasicBlock;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The locals and the operand stack of a method. A long or a double is one entry of the stack. */
final class Frame {
  private final Val[] locals;
  private final List<Val> stack = new ArrayList<>();

  Frame(int maxLocals) {
    locals = new Val[maxLocals];
    Arrays.fill(locals, Val.NONE);
  }

  Val local(int index) {
    return locals[index];
  }

  void setLocal(int index, Val value) {
    locals[index] = value;
  }

  List<Val> stack() {
    return stack;
  }

  void push(Val value) {
    stack.add(value);
  }

  Val pop() {
    return stack.remove(stack.size() - 1);
  }

  /** The top entries, the deepest first. */
  List<Val> pop(int count) {
    List<Val> top = stack.subList(stack.size() - count, stack.size());
    List<Val> popped = new ArrayList<>(top);
    top.clear();
    return popped;
  }

  /** The top entries that fill this many of the JVM's slots. */
  List<Val> popSlots(int slots) {
    int count = 0;
    for (int filled = 0; filled < slots; count++) {
      filled += isWide(stack.get(stack.size() - 1 - count)) ? 2 : 1;
    }
    return pop(count);
  }

  /** Copies the top slots to below the ones under them. */
  void duplicate(int slots, int under) {
    List<Val> top = popSlots(slots);
    List<Val> skipped = popSlots(under);
    stack.addAll(top);
    stack.addAll(skipped);
    stack.addAll(top);
  }

  private static boolean isWide(Val value) {
    Val one = Shapes.alternatives(value).get(0);
    if (one instanceof Obj object) {
      return object.layout().type() == long.class || object.layout().type() == double.class;
    }
    return one instanceof Num number
        && (number.ir().type() == Type.I64 || number.ir().type() == Type.F64);
  }

  void replace(Val old, Val replacement) {
    stack.replaceAll(value -> value.equals(old) ? replacement : value);
    for (int i = 0; i < locals.length; i++) {
      locals[i] = locals[i].equals(old) ? replacement : locals[i];
    }
  }

  /** The locals that a block needs, followed by this stack. */
  List<Val> save(BasicBlock target, List<Val> operands) {
    List<Val> values = new ArrayList<>(locals.length + operands.size());
    for (int i = 0; i < locals.length; i++) {
      values.add(target.isLive(i) ? locals[i] : Val.NONE);
    }
    values.addAll(operands);
    return values;
  }

  void restore(List<Val> values) {
    for (int i = 0; i < locals.length; i++) {
      locals[i] = values.get(i);
    }
    stack.clear();
    stack.addAll(values.subList(locals.length, values.size()));
  }
}
