package dev.glassbox.internal.ir.passes;

import static dev.glassbox.internal.ir.testing.Graphs.X;
import static dev.glassbox.internal.ir.testing.Graphs.Y;
import static dev.glassbox.internal.ir.testing.Graphs.branching;
import static dev.glassbox.internal.ir.testing.Graphs.edge;
import static dev.glassbox.internal.ir.testing.Graphs.ofInts;
import static dev.glassbox.internal.ir.testing.Graphs.replaying;
import static dev.glassbox.internal.ir.testing.Graphs.returning;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.drawn.Evaluation;
import dev.glassbox.internal.ir.print.Printer;
import dev.glassbox.internal.ir.testing.Probes;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShapePassesTest {
  private final Block entry = new Block();
  private final Block join = new Block();

  @Test
  void replacesAParameterThatALoopNeverChanges() {
    Parameter same = join.addParameter(Type.I32);
    entry.end(new Terminator.Jump(edge(join, X)));
    join.end(new Terminator.Branch(Y, edge(join, same), edge(returning(same))));
    Graph graph = ofInts(entry);

    assertThat(TrivialParameters.run(new Flow(graph))).isTrue();
    assertThat(join.parameters()).isEmpty();
    assertThat(Printer.print(graph)).endsWith("return arg0\n");
  }

  @Test
  void dropsWhatNothingNeedsButKeepsWhatMayThrow() {
    Value array = entry.add(new Operation.NewArray("I"), Y);
    entry.add(new Operation.Store("I"), array, X, X);
    Instruction mayThrow = entry.add(Probes.HALVE, X);
    join.addParameter(Type.I32);
    entry.end(new Terminator.Jump(edge(returning(join, X), entry.add(Op.ADD, X, Y))));

    assertThat(DeadCode.run(new Flow(ofInts(entry)))).isTrue();
    assertThat(entry.instructions()).containsExactly(mayThrow);
    assertThat(join.parameters()).isEmpty();
  }

  @Test
  void mergesAStraightLine() {
    entry.end(new Terminator.Jump(edge(returning(join, join.addParameter(Type.I32)), Y)));
    Graph graph = ofInts(entry);

    assertThat(BlockMerging.run(new Flow(graph))).isTrue();
    assertThat(Printer.print(graph)).isEqualTo("b0:\n  return arg1\n");
  }

  @Test
  void leadsEdgesPastEmptyBlocks() {
    Block empty = new Block();
    empty.end(new Terminator.Jump(edge(join, empty.addParameter(Type.I32))));
    returning(join, join.addParameter(Type.I32));
    entry.end(new Terminator.Branch(X, edge(empty, Y), edge(join, X)));
    Graph graph = ofInts(entry);

    assertThat(JumpForwarding.run(new Flow(graph))).isTrue();
    assertThat(Printer.print(graph)).contains("if arg0 then b1(arg1) else b1(arg0)");
  }

  @Test
  void threadsTheTagOfAnOption() {
    Parameter tag = join.addParameter(Type.I32);
    Parameter value = join.addParameter(Type.I32);
    Value isSome = join.add(Op.EQ, tag, Constant.of(7));
    branching(join, isSome, returning(value), returning(Constant.of(-1)));
    entry.end(
        new Terminator.Branch(
            X, edge(join, Constant.of(7), Y), edge(join, Constant.of(8), Constant.of(0))));

    assertThat(Printer.print(Passes.simplify(ofInts(entry))))
        .isEqualTo("b0:\n  if arg0 then b1 else b2\nb1:\n  return arg1\nb2:\n  return -1\n");
  }

  @Test
  void replaysAtOnceOnAnEdgeWhoseNullIsRejectedLater() {
    Parameter name = join.addParameter(Type.REF);
    Value length = join.add(Probes.MEASURE, name);
    branching(
        join, join.add(Op.IS_NULL, name), replaying(Terminator.Cause.THROWS), returning(length));
    entry.end(
        new Terminator.Branch(X, edge(join, Constant.NULL), edge(join, entry.add(Probes.NAME, Y))));
    Graph graph = ofInts(entry);

    assertThat(Printer.print(Passes.tunedForJit(graph))).doesNotContain("(null)");
    assertThat(Printer.print(graph)).contains("(null)");
  }

  @Test
  void testsDivisibilityByAPowerOfTwoWithAMask() {
    for (int divisor : new int[] {2, 8, 1 << 30, 6, -2, Integer.MIN_VALUE}) {
      Block block = new Block();
      Value remainder = block.add(Op.REM, X, Constant.of(divisor));
      returning(block, block.add(Op.EQ, remainder, Constant.of(0)));
      Graph tuned = Passes.tunedForJit(ofInts(block));

      assertThat(tuned.entry().instructions().get(0).operation())
          .isEqualTo(divisor < 0 || divisor == 6 ? Op.REM : Op.AND);
      for (int x : new int[] {0, 1, -1, 4, -4, 24, -24, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
        assertThat(Evaluation.of(tuned, List.of(x, 0))).isEqualTo(x % divisor == 0 ? 1 : 0);
      }
    }
  }

  @Test
  void masksOncePerTaskWhatWasTestedOncePerTask() {
    Value captured = entry.add(Probes.MEASURE, new Value.Closure());
    returning(entry, entry.add(Op.EQ, entry.add(Op.REM, captured, Constant.of(2)), Constant.of(0)));
    Graph tuned = Passes.tunedForJit(Passes.simplify(ofInts(entry)));

    assertThat(tuned.entry().instructions())
        .allMatch(Instruction::isOncePerTask)
        .anyMatch(instruction -> instruction.operation() == Op.AND);
  }

  @Test
  void encodesLiteralsBeforeTheyMeet() {
    String text = "dev/glassbox/internal/runtime/text/Text";
    Routine encode =
        new Routine(
            Routine.Kind.VIRTUAL, text, "encode", "()Ljava/lang/Object;", Effect.NONE, false);
    returning(join, join.add(Probes.MEASURE, join.add(encode, join.addParameter(Type.REF))));
    entry.end(
        new Terminator.Branch(X, edge(join, Constant.text("a")), edge(join, Constant.text("b"))));

    assertThat(Printer.print(Passes.tunedForJit(ofInts(entry))))
        .contains("once Text.encode(\"a\")", "once Text.encode(\"b\")")
        .doesNotContain("Text.encode(v");
  }

  @Test
  void collapsesToTheReplayOfWhichLeastIsKnown() {
    branching(join, Y, replaying(Terminator.Cause.THROWS), replaying(Terminator.Cause.UNSUPPORTED));

    assertThat(ReplayCollapse.run(new Flow(ofInts(branching(entry, X, returning(X), join)))))
        .isTrue();
    assertThat(join.terminator()).isEqualTo(replaying(Terminator.Cause.UNSUPPORTED).terminator());
  }

  @Test
  void countsAnInitialiserBeforeAThrowAsUnfollowed() {
    Block block = replaying(Terminator.Cause.THROWS);
    block.add(
        new Routine(Routine.Kind.INITIALISER, "a/B", "<clinit>", "()V", Effect.INITIALISES, false));

    assertThat(Printer.print(Passes.simplify(ofInts(block))))
        .startsWith("b0:\n  replay unfollowed");
  }

  @Test
  void hoistsOnlyWhatNoRowChanges() {
    Instruction fromClosure = entry.add(Probes.MEASURE, new Value.Closure());
    Instruction fromHoisted = join.add(Probes.HALVE, fromClosure);
    Instruction fromRow = join.add(Op.ADD, fromHoisted, X);
    branching(entry, Y, returning(join, fromRow), returning(X));

    assertThat(Hoisting.run(new Flow(ofInts(entry)))).isTrue();
    assertThat(List.of(fromClosure, fromHoisted, fromRow))
        .extracting(Instruction::isOncePerTask)
        .containsExactly(true, true, false);
    assertThat(join.instructions()).containsExactly(fromHoisted, fromRow);
  }

  @Test
  void remembersThatTheHandlerOfHoistedWorkHadEffects() {
    assertThat(hoistedAttempt(returning(X))).doesNotContain("try").contains("once Probes.halve");
    assertThat(hoistedAttempt(replaying(Terminator.Cause.UNSUPPORTED)))
        .contains("replay unfollowed");
  }

  private static String hoistedAttempt(Block handler) {
    Instruction halve = new Instruction(Probes.HALVE, List.of(Constant.of(4)));
    Block block = new Block();
    block.end(new Terminator.Attempt(halve, returning(halve), new Parameter(Type.REF), handler));
    return Printer.print(Passes.simplify(ofInts(block)));
  }
}
