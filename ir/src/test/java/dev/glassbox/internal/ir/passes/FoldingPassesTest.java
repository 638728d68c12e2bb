package dev.glassbox.internal.ir.passes;

import static dev.glassbox.internal.ir.testing.Graphs.X;
import static dev.glassbox.internal.ir.testing.Graphs.Y;
import static dev.glassbox.internal.ir.testing.Graphs.branching;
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
import dev.glassbox.internal.ir.print.Printer;
import dev.glassbox.internal.ir.testing.Probes;
import java.util.List;
import org.junit.jupiter.api.Test;

class FoldingPassesTest {
  private final Block entry = new Block();

  @Test
  void foldsConstantsAndIdentitiesAlongAChain() {
    Value one = entry.add(Op.SUB, Constant.of(3), Constant.of(2));
    Value same = entry.add(Op.MUL, one, X);
    Graph graph = ofInts(returning(entry, entry.add(Op.TO_I32, entry.add(Op.TO_I64, same))));

    assertThat(ConstantFolding.run(new Flow(graph))).isTrue();
    assertThat(Printer.print(graph)).endsWith("return arg0\n");
  }

  @Test
  void keepsFloatArithmeticThatOnlyLooksIdle() {
    Value x = new Value.Argument(0, Type.F64);
    assertThat(Identities.simplify(Op.ADD, List.of(x, Constant.of(0.0)))).isNull();
    assertThat(Identities.simplify(Op.MUL, List.of(x, Constant.of(0.0)))).isNull();
    assertThat(Identities.simplify(Op.SUB, List.of(x, x))).isNull();
    assertThat(Identities.simplify(Op.EQ, List.of(x, x))).isNull();
  }

  @Test
  void removesRoundTripsThroughStringButNotThroughBytes() {
    Value text = entry.add(text("decode"), Constant.NULL);
    Value string = entry.add(text("toString"), text);

    assertThat(Identities.simplify(text("of"), List.of(string))).isSameAs(text);
    assertThat(Identities.simplify(text("encode"), List.of(text))).isNull();
    assertThat(Identities.simplify(text("of"), List.of(Constant.javaString("a"))))
        .isEqualTo(Constant.text("a"));
  }

  @Test
  void branchesOnWhatANegationNegates() {
    Value isZero = entry.add(Op.EQ, X, Constant.of(0));
    Graph graph = ofInts(branching(entry, isZero, returning(Y), returning(X)));

    assertThat(BranchFolding.run(new Flow(graph))).isTrue();
    assertThat(Printer.print(graph)).contains("if arg0 then b1 else b2\nb1:\n  return arg0");
  }

  @Test
  void keepsAnAttemptOnlyIfItsHandlerMayDoAnything() {
    assertThat(BranchFolding.run(attemptThatReplays(Terminator.Cause.THROWS))).isTrue();
    assertThat(BranchFolding.run(attemptThatReplays(Terminator.Cause.UNFOLLOWED))).isFalse();
  }

  @Test
  void decidesATestThatABranchHasAnswered() {
    assertThat(oppositeTestAfterLessThanFails(X, Y)).endsWith("return 1\n");
  }

  @Test
  void allowsForNanWhenAComparisonFails() {
    Value x = entry.add(Op.TO_F64, X);
    assertThat(oppositeTestAfterLessThanFails(x, Constant.of(1.0))).endsWith("return v2\n");
  }

  @Test
  void sharesRepeatableResultsOnly() {
    Value array = entry.add(new Operation.NewArray("I"), X);
    entry.add(Op.ADD, X, Y);
    entry.add(new Operation.Load("I"), array, Y);
    entry.add(new Operation.Load("I"), array, Y);
    Graph graph = ofInts(returning(entry, entry.add(Op.ADD, Y, X)));

    assertThat(ValueNumbering.run(new Flow(graph))).isTrue();
    assertThat(entry.instructions()).hasSize(4);
    assertThat(Printer.print(graph)).endsWith("return v1\n");
  }

  @Test
  void sharesHoistedWorkOnlyWithHoistedWork() {
    Instruction first = entry.add(Probes.HALVE, Constant.of(8));
    Instruction second = entry.add(Probes.HALVE, Constant.of(8));
    Instruction user = entry.add(Probes.HALVE, second);
    second.markOncePerTask();
    user.markOncePerTask();

    Passes.simplify(ofInts(returning(entry, user)));

    assertThat(entry.instructions()).containsExactly(first, user);
  }

  private String oppositeTestAfterLessThanFails(Value a, Value b) {
    Block notLess = new Block();
    returning(notLess, notLess.add(Op.GE, a, b));
    Graph graph = ofInts(branching(entry, entry.add(Op.LT, a, b), returning(X), notLess));
    KnownConditions.run(new Flow(graph));
    return Printer.print(graph);
  }

  private static Flow attemptThatReplays(Terminator.Cause cause) {
    Instruction halve = new Instruction(Probes.HALVE, List.of(X));
    Block block = new Block();
    block.end(
        new Terminator.Attempt(halve, returning(halve), new Parameter(Type.REF), replaying(cause)));
    return new Flow(ofInts(block));
  }

  private static Routine text(String method) {
    String owner = "dev/glassbox/internal/runtime/text/Text";
    String descriptor = "(Ljava/lang/String;)Ljava/lang/Object;";
    return new Routine(Routine.Kind.STATIC, owner, method, descriptor, Effect.NONE, false);
  }
}
