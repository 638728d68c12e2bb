package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** Returns a row's results in the places that {@link Kernel} describes. */
final class ResultWriter {
  private final Code code;
  private final ValueWriter values;
  private final boolean returnsObject;

  /** The flags of other results stay false without being written. */
  private final Set<Integer> sometimesNull = new HashSet<>();

  ResultWriter(Code code, ValueWriter values, Layout layout) {
    this.code = code;
    this.values = values;
    this.returnsObject = Convention.returnsObject(layout.graph().results());
    for (Block block : layout.flow().blocks()) {
      if (block.terminator() instanceof Terminator.Return exit) {
        for (int i = 0; i < exit.results().size(); i++) {
          if (!exit.results().get(i).isNull().equals(Constant.FALSE)) {
            sometimesNull.add(i);
          }
        }
      }
    }
  }

  void write(List<Terminator.Result> results) {
    for (int i = 1; i < results.size(); i++) {
      Terminator.Result result = results.get(i);
      if (sometimesNull.contains(i)) {
        store("resultIsNull", "Z", i, () -> values.push(result.isNull()));
      }
      if (!result.isNull().equals(Constant.TRUE)) {
        boolean isObject = result.value().type() == Type.REF;
        store(
            isObject ? "resultObjects" : "resultBits",
            isObject ? Descriptors.OBJECT : "J",
            i,
            () -> pushPacked(result.value()));
      }
    }
    code.pushSelf();
    // The outcomes of a value and of NULL are 0 and 1.
    values.push(results.isEmpty() ? Constant.FALSE : results.get(0).isNull());
    code.putOwnField("outcome", "I");
    if (results.isEmpty()) {
      returnNothing();
    } else {
      pushPacked(results.get(0).value());
      returnTop();
    }
  }

  void returnNothing() {
    code.visitInsn(returnsObject ? Opcodes.ACONST_NULL : Opcodes.LCONST_0);
    returnTop();
  }

  void returnTop() {
    code.visitInsn(returnsObject ? Opcodes.ARETURN : Opcodes.LRETURN);
  }

  private void pushPacked(Value value) {
    values.push(value);
    code.toBits(value.type());
  }

  private void store(String array, String element, int index, Runnable pushValue) {
    code.getOwnField(array, "[" + element);
    code.push(index);
    pushValue.run();
    code.visitInsn(Descriptors.opcode(Opcodes.IASTORE, element));
  }
}
