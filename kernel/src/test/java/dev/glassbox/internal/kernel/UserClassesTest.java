package dev.glassbox.internal.kernel;

import static dev.glassbox.internal.ir.testing.Graphs.X;
import static dev.glassbox.internal.ir.testing.Graphs.branching;
import static dev.glassbox.internal.ir.testing.Graphs.ofInts;
import static dev.glassbox.internal.ir.testing.Graphs.returning;
import static dev.glassbox.internal.kernel.Task.member;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.testing.Graphs;
import dev.glassbox.internal.ir.testing.Probes;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"UnusedVariable", "FieldCanBeFinal"}) // Only kernels read the fields.
class UserClassesTest {
  private static final Value CLOSURE = new Value.Closure();

  private static class Plain {
    private boolean flag = true;
    private byte tiny = -3;
    private char letter = '\uAC00';
    private short small = -300;
    private volatile int count = 1;
    private long big = 1L << 40;
    private float ratio = -0.5f;
    private double weight = 1e300;
    private String name = "abc";
  }

  private record Compact(
      boolean flag,
      byte tiny,
      char letter,
      short small,
      int count,
      long big,
      float ratio,
      double weight,
      String name) {}

  private static final class Lazy {
    private static int value = Integer.parseInt("5");
  }

  private static final class Broken {
    private static int value = Integer.parseInt("five");
  }

  private final Block entry = new Block();

  @Test
  void readsPrivateFieldsOfEveryType() throws KernelDeclinedException {
    Compact compact =
        new Compact(true, (byte) -3, '\uAC00', (short) -300, 1, 1L << 40, -0.5f, 1e300, "abc");
    for (Object owner : List.of(new Plain(), compact)) {
      assertReads(owner, "flag", "Z", 1);
      assertReads(owner, "tiny", "B", -3);
      assertReads(owner, "letter", "C", 0xAC00);
      assertReads(owner, "small", "S", -300);
      assertReads(owner, "count", "I", 1);
      assertReads(owner, "big", "J", 1L << 40);
      assertReads(owner, "ratio", "F", -0.5);
      assertReads(owner, "weight", "D", 1e300);
      assertReads(owner, "name", Descriptors.STRING, "abc".hashCode());
    }
  }

  @Test
  void readsAPrivateFieldOfAPackageThatTheJdkKeepsClosed() throws KernelDeclinedException {
    assertReads(LocalDate.of(2024, 1, 1), "year", "I", 2024);
  }

  @Test
  void seesAFieldChangeBetweenRows() throws KernelDeclinedException {
    Plain plain = new Plain();
    Routine count = member(Routine.Kind.FIELD, Plain.class, "count", "I", Effect.READS);
    Task task = new Task(ofInts(returning(entry, entry.add(count, CLOSURE))), plain);
    for (int value = 0; value < 3; value++) {
      plain.count = value;
      assertThat(task.run(0, 0)).isEqualTo(value);
    }
  }

  @Test
  void readsTheCaptureOfALambdaThatHadAnotherNameOnTheDriver() throws KernelDeclinedException {
    int captured = Integer.parseInt("9");
    IntSupplier lambda = () -> captured;
    Routine capture =
        new Routine(Routine.Kind.FIELD, "A$$Lambda$1/0x1", "arg$1", "I", Effect.NONE, false);
    Task task = new Task(ofInts(returning(entry, entry.add(capture, CLOSURE))), lambda);
    assertThat(task.run(0, 0)).isEqualTo(lambda.getAsInt());
  }

  @Test
  void leavesAnInitialiserToTheFirstRowThatReachesIt() throws KernelDeclinedException {
    Task task = readingStaticIfX(Lazy.class);
    assertThat(task.run(0, 0)).isEqualTo(0);
    assertThat(task.run(1, 0)).isEqualTo(Task.REPLAY);
    assertThat(Lazy.value).isEqualTo(task.run(1, 0));
  }

  @Test
  void aFailingInitialiserFailsInTheOriginalWithItsOwnCause() throws KernelDeclinedException {
    Task task = readingStaticIfX(Broken.class);
    assertThat(task.run(1, 0)).isEqualTo(Task.REPLAY);
    assertThatThrownBy(() -> Broken.value++).hasRootCauseInstanceOf(NumberFormatException.class);
    assertThat(task.run(1, 0)).isEqualTo(Task.REPLAY);
  }

  @Test
  void testsForPrivateAndLibraryClasses() throws KernelDeclinedException {
    Object subclass = new Plain() {};
    assertThat(isInstance(subclass, Plain.class, false)).isEqualTo(1);
    assertThat(isInstance(subclass, Plain.class, true)).isEqualTo(0);
    assertThat(isInstance(new Plain(), Plain.class, true)).isEqualTo(1);
    assertThat(isInstance(new Plain[0], Plain[].class, false)).isEqualTo(1);
    assertThat(isInstance(1, Number.class, false)).isEqualTo(1);
    assertThat(isInstance(1, Number.class, true)).isEqualTo(0);
    assertThat(isInstance(null, Integer.class, true)).isEqualTo(0);
  }

  private static @Nullable Object isInstance(@Nullable Object value, Class<?> type, boolean exact)
      throws KernelDeclinedException {
    Block block = new Block();
    Value test =
        block.add(new Operation.InstanceOf(Descriptors.internalName(type), exact), CLOSURE);
    return new Task(ofInts(returning(block, test)), value).run(0, 0);
  }

  private Task readingStaticIfX(Class<?> owner) throws KernelDeclinedException {
    Block reads = new Block();
    returning(
        reads, reads.add(member(Routine.Kind.STATIC_FIELD, owner, "value", "I", Effect.AMBIENT)));
    return new Task(ofInts(branching(entry, X, reads, returning(X))), null);
  }

  private static void assertReads(Object owner, String field, String descriptor, double expected)
      throws KernelDeclinedException {
    Block block = new Block();
    Value value =
        block.add(
            member(Routine.Kind.FIELD, owner.getClass(), field, descriptor, Effect.READS), CLOSURE);
    Value number =
        block.add(Op.TO_F64, value.type() == Type.REF ? block.add(Probes.MEASURE, value) : value);
    Task task =
        new Task(Graphs.of(List.of(), SqlType.Scalar.DOUBLE, returning(block, number)), owner);
    // The first read finds the field, and the second takes the short way.
    assertThat(Arrays.asList(task.run(), task.run())).as(field).containsOnly(expected);
  }
}
