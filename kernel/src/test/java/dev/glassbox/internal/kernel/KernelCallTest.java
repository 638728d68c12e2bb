package dev.glassbox.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.testing.Graphs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.codehaus.janino.ScriptEvaluator;
import org.junit.jupiter.api.Test;

class KernelCallTest {
  private record Column(SqlType type, String javaType, String boxType, Object value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column(SqlType.Scalar.BOOLEAN, "boolean", "Boolean", true),
          new Column(SqlType.Scalar.BINARY, "byte[]", "byte[]", new byte[] {1}),
          new Column(SqlType.Scalar.BYTE, "byte", "Byte", (byte) -1),
          new Column(SqlType.Scalar.SHORT, "short", "Short", (short) -2),
          new Column(SqlType.Scalar.FLOAT, "float", "Float", -0.0f),
          new Column(SqlType.Scalar.INT, "int", "Integer", Integer.MIN_VALUE),
          new Column(SqlType.Scalar.LONG, "long", "Long", Long.MIN_VALUE),
          new Column(SqlType.Scalar.DOUBLE, "double", "Double", Double.NaN));

  /** Five of each is more than travel as parameters. Each type takes its turn as the first. */
  @Test
  void generatedJavaPassesEveryTypeInEveryPosition() throws Exception {
    List<Column> columns = new ArrayList<>();
    Collections.nCopies(5, COLUMNS).forEach(columns::addAll);
    for (int turn = 0; turn < COLUMNS.size(); turn++) {
      Collections.rotate(columns, 1);
      KernelCode code = identity(columns);
      Kernel kernel = code.instantiate(null, getClass().getClassLoader());
      ScriptEvaluator caller = caller(code, columns);
      for (int nulls = 0; nulls < 3; nulls++) {
        Object[] row = columns.stream().map(Column::value).toArray();
        for (int i = nulls; i < row.length; i += 3) {
          row[i] = null;
        }
        assertThat((Object[]) caller.evaluate(new Object[] {kernel, row})).containsExactly(row);
      }
    }
  }

  @Test
  void generatedJavaRunsTheReplay() throws Exception {
    List<Column> columns = COLUMNS.subList(0, 1);
    List<SqlType.Slot> slots = Graphs.slots(List.of(SqlType.Scalar.BOOLEAN));
    KernelCode code =
        KernelCompiler.compile(new Graph(slots, slots, Graphs.replaying(Terminator.Cause.THROWS)));
    Kernel kernel = code.instantiate(null, getClass().getClassLoader());
    assertThat(caller(code, columns).evaluate(new Object[] {kernel, new Object[] {true}}))
        .isEqualTo("replay");
  }

  private static KernelCode identity(List<Column> columns) throws KernelDeclinedException {
    List<Terminator.Result> results = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Value argument = new Value.Argument(i, columns.get(i).type().machineType());
      results.add(new Terminator.Result(new Value.ArgumentIsNull(i), argument));
    }
    Block entry = new Block();
    entry.end(new Terminator.Return(results));
    List<SqlType.Slot> slots = Graphs.slots(columns.stream().map(Column::type).toList());
    return KernelCompiler.compile(new Graph(slots, slots, entry));
  }

  private static ScriptEvaluator caller(KernelCode code, List<Column> columns) throws Exception {
    StringBuilder before = new StringBuilder("Object[] out = new Object[row.length];\n");
    StringBuilder after = new StringBuilder();
    List<KernelCall.Variable> arguments = new ArrayList<>();
    List<KernelCall.Variable> results = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      String type = column.javaType();
      String cell = "row[" + i + "]";
      String zero = type.equals("boolean") ? "false" : type.equals("byte[]") ? "null" : "0";
      before.append("%s in%d = %s;%n".formatted(type, i, zero));
      before.append("if (%s != null) in%d = (%s) %s;%n".formatted(cell, i, column.boxType(), cell));
      before.append("boolean null%d = false; %s out%d = %s;%n".formatted(i, type, i, zero));
      after.append("if (!null%d) out[%d] = out%d;%n".formatted(i, i, i));
      arguments.add(new KernelCall.Variable(type, cell + " == null", "in" + i));
      results.add(new KernelCall.Variable(type, "null" + i, "out" + i));
    }
    String call =
        KernelCall.source(code, "kernel", arguments, results, "if (true) return \"replay\";");
    return new ScriptEvaluator(
        before + call + after + "return out;",
        Object.class,
        new String[] {"kernel", "row"},
        new Class<?>[] {Kernel.class, Object[].class});
  }
}
