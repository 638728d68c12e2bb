package dev.glassbox.internal.ir.passes;

import static dev.glassbox.internal.ir.testing.Graphs.X;
import static dev.glassbox.internal.ir.testing.Graphs.Y;
import static dev.glassbox.internal.ir.testing.Graphs.branching;
import static dev.glassbox.internal.ir.testing.Graphs.edge;
import static dev.glassbox.internal.ir.testing.Graphs.ofInts;
import static dev.glassbox.internal.ir.testing.Graphs.returning;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private final Block entry = new Block();
  private final Block left = new Block();
  private final Block right = new Block();

  @Test
  void rejectsAUseOnAPathThatMissesTheDefinition() {
    Value sum = left.add(Op.ADD, X, Y);
    branching(entry, X, returning(left, sum), returning(sum));
    assertRejected("not dominated");
  }

  @Test
  void rejectsOperandsOfTheWrongType() {
    returning(entry, entry.add(Op.ADD, X, Constant.of(1L)));
    assertRejected("wrong operands for ADD");
  }

  @Test
  void rejectsAnEdgeWithTooManyArguments() {
    entry.end(new Terminator.Jump(edge(returning(X), Y)));
    assertRejected("does not fit");
  }

  @Test
  void rejectsALoopWithTwoWaysIn() {
    branching(
        entry, X, branching(left, Y, right, returning(X)), branching(right, Y, left, returning(X)));
    assertRejected("two ways in");
  }

  @Test
  void rejectsHoistedWorkThatReadsTheRow() {
    Instruction sum = entry.add(Op.ADD, X, Y);
    sum.markOncePerTask();
    returning(entry, sum);
    assertRejected("depends on the row");
  }

  private void assertRejected(String fault) {
    assertThatThrownBy(() -> Verifier.verify(ofInts(entry))).hasMessageContaining(fault);
  }
}
