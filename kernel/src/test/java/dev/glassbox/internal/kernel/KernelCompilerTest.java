package dev.glassbox.internal.kernel;

import static dev.glassbox.internal.ir.testing.Graphs.X;
import static dev.glassbox.internal.ir.testing.Graphs.Y;
import static dev.glassbox.internal.ir.testing.Graphs.branching;
import static dev.glassbox.internal.ir.testing.Graphs.ofInts;
import static dev.glassbox.internal.ir.testing.Graphs.replaying;
import static dev.glassbox.internal.ir.testing.Graphs.returning;
import static dev.glassbox.internal.kernel.Task.member;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.passes.Passes;
import dev.glassbox.internal.ir.testing.Graphs;
import dev.glassbox.internal.ir.testing.Probes;
import dev.glassbox.internal.runtime.text.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.Test;

class KernelCompilerTest {
  /** Claims to be repeatable, so that the number of calls shows what was hoisted. */
  private static final Routine COUNT =
      member(Routine.Kind.VIRTUAL, AtomicInteger.class, "incrementAndGet", "()I", Effect.AMBIENT);

  private final Block entry = new Block();
  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void hoistedWorkWaitsForARowAndRunsOnce() throws KernelDeclinedException {
    Block counts = new Block();
    returning(counts, counts.add(COUNT, new Value.Closure()));
    Task task = new Task(ofInts(branching(entry, X, counts, returning(X))), calls);

    assertThat(task.run(0, 0)).isEqualTo(0);
    assertThat(calls).hasValue(0);
    assertThat(Arrays.asList(task.run(1, 0), task.run(1, 0))).containsOnly(1);
  }

  @Test
  void hoistedWorkThatFailsReplaysEveryRowAndReachesNoHandler() throws KernelDeclinedException {
    calls.set(2);
    Instruction fails =
        new Instruction(Probes.HALVE, List.of(entry.add(COUNT, new Value.Closure())));
    Block handler =
        branching(new Block(), Y, replaying(Terminator.Cause.UNSUPPORTED), returning(X));
    entry.end(new Terminator.Attempt(fails, returning(fails), new Parameter(Type.REF), handler));
    Task task = new Task(ofInts(entry), calls);

    assertThat(Arrays.asList(task.run(0, 0), task.run(0, 0))).containsOnly(Task.REPLAY);
    assertThat(calls).hasValue(3);
  }

  @Test
  void aGuardedChainOfHoistedWorkIsOneGroup() throws KernelDeclinedException {
    Value count = entry.add(COUNT, new Value.Closure());
    Block rest = new Block();
    returning(rest, rest.add(Probes.HALVE, count));
    Graph graph =
        Passes.simplify(ofInts(branching(entry, count, rest, replaying(Terminator.Cause.THROWS))));

    assertThat(Layout.of(graph).setups().groups()).hasSize(1);
    assertThat(new Task(graph, new AtomicInteger(3)).run(0, 0)).isEqualTo(2);
    Task failing = new Task(graph, new AtomicInteger(-1));
    assertThat(Arrays.asList(failing.run(0, 0), failing.run(0, 0))).containsOnly(Task.REPLAY);
    assertThat(failing.kernel.lastReplay().cause()).isEqualTo(Terminator.Cause.THROWS);
  }

  @Test
  void aFailedCastOfOursReachesNoHandler() throws KernelDeclinedException {
    Instruction count = new Instruction(COUNT, List.of(entry.add(Probes.NAME, X)));
    entry.end(
        new Terminator.Attempt(count, returning(count), new Parameter(Type.REF), returning(Y)));
    assertThat(new Task(ofInts(entry), null).run(1, 2)).isEqualTo(Task.REPLAY);
  }

  @Test
  void anArrayPastTheBudgetReplays() throws KernelDeclinedException {
    Value array = entry.add(new Operation.NewArray("Z"), X);
    Task task =
        new Task(ofInts(returning(entry, entry.add(new Operation.Load("Z"), array, Y))), null);
    assertThat(task.run(10, 0)).isEqualTo(0);
    assertThat(task.run(Kernel.MAX_ARRAY_LENGTH + 1, 0)).isEqualTo(Task.REPLAY);
  }

  @Test
  void looksUpTextInTablesOfAnySize() throws KernelDeclinedException {
    for (int size : new int[] {1, 3, 4, 20_000}) {
      List<Constant> keys = IntStream.range(0, size).mapToObj(i -> Constant.text("키" + i)).toList();
      String decoder = "(" + Descriptors.of(SqlType.Scalar.STRING) + ")" + Descriptors.TEXT;
      Block block = new Block();
      Value key =
          block.add(
              member(Routine.Kind.STATIC, Text.class, "decode", decoder, Effect.NONE),
              new Value.Argument(0, Type.REF));
      returning(block, block.add(new Operation.IndexIn(keys), key));
      Task task =
          new Task(Graphs.of(List.of(SqlType.Scalar.STRING), SqlType.Scalar.INT, block), null);
      for (int i = 0; i <= size; i++) {
        assertThat(task.run(UTF8String.fromString("키" + i))).isEqualTo(i < size ? i : -1);
      }
    }
  }

  @Test
  void readsStructsInArrays() throws KernelDeclinedException {
    SqlType struct =
        new SqlType.Struct(Graphs.slots(List.of(SqlType.Scalar.INT, SqlType.Scalar.SHORT)));
    Value row =
        entry.add(new Operation.Element(struct), new Value.Argument(0, Type.REF), Constant.of(0));
    Value isNull = entry.add(new Operation.FieldIsNull(0), row);
    returning(
        entry,
        entry.add(Op.ADD, isNull, entry.add(new Operation.Field(1, SqlType.Scalar.SHORT), row)));
    Task task =
        new Task(
            Graphs.of(List.of(new SqlType.Array(struct, false)), SqlType.Scalar.INT, entry), null);

    Object[] rows = {new GenericInternalRow(new Object[] {null, (short) 41})};
    assertThat(task.run(new GenericArrayData(rows))).isEqualTo(42);
  }

  @Test
  void declinesWhatTheJitWouldNotCompile() {
    Value value = X;
    for (int i = 0; i < KernelCompiler.MAX_METHOD_BYTES; i++) {
      value = entry.add(Op.MUL, value, Y);
    }
    Graph graph = ofInts(returning(entry, value));
    assertThatThrownBy(() -> KernelCompiler.compile(graph))
        .isInstanceOf(KernelDeclinedException.class)
        .hasMessageContaining("8000 bytes");
  }

  @Test
  void declinesAKernelPastTheLimit() {
    Value value = X;
    for (int i = 0; i < KernelCompiler.MAX_KERNEL_BYTES / 2; i++) {
      value = entry.add(Op.MUL, value, Y);
    }
    Graph graph = ofInts(returning(entry, value));
    assertThatThrownBy(() -> KernelCompiler.compile(graph))
        .isInstanceOf(KernelDeclinedException.class)
        .hasMessageContaining("60000 bytes");
  }

  @Test
  void aShippedCopyIsEqualAndSharesTheClass() throws Exception {
    KernelCode code = choosingFrom("a");
    KernelCode copy = shipped(code);
    ClassLoader loader = getClass().getClassLoader();

    assertThat(copy).isEqualTo(code).isNotEqualTo(choosingFrom("b"));
    assertThat(copy.instantiate(null, loader)).hasSameClassAs(code.instantiate(null, loader));
  }

  @Test
  void nansThatDifferInSignStayApart() throws Exception {
    Constant plus = Constant.of(Double.NaN);
    Constant minus = Constant.of(Math.copySign(Double.NaN, -1));
    Routine copySign = member(Routine.Kind.STATIC, Math.class, "copySign", "(DD)D", Effect.NONE);
    List<Instruction> choices =
        List.of(
            new Instruction(Op.SELECT, List.of(X, minus, plus)),
            new Instruction(new Operation.Table(List.of(plus, minus)), List.of(X)));
    for (Instruction choice : choices) {
      Block block = new Block();
      block.instructions().add(choice);
      returning(block, block.add(Op.TO_I32, block.add(copySign, Constant.of(1.0), choice)));
      KernelCode code = shipped(KernelCompiler.compile(Passes.simplify(ofInts(block))));
      Task task = new Task(code, null);

      assertThat(Arrays.asList(task.run(0, 0), task.run(1, 0))).containsExactly(1, -1);
    }
  }

  private static KernelCode shipped(KernelCode code) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(code);
    }
    return (KernelCode)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  private static KernelCode choosingFrom(String entry) throws KernelDeclinedException {
    Block block = new Block();
    Value chosen = block.add(new Operation.Table(List.of(Constant.NULL, Constant.text(entry))), X);
    return KernelCompiler.compile(ofInts(returning(block, block.add(Probes.MEASURE, chosen))));
  }
}
