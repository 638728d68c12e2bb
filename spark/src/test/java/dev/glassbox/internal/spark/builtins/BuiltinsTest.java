package dev.glassbox.internal.spark.builtins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType.Scalar;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.drawn.Code;
import dev.glassbox.internal.ir.drawn.Draw;
import dev.glassbox.internal.ir.drawn.DrawnGraph;
import dev.glassbox.internal.ir.drawn.Evaluation;
import dev.glassbox.internal.ir.drawn.Stored;
import dev.glassbox.internal.spark.binding.Literals;
import dev.glassbox.internal.spark.compat.Projections;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.KnownNotNull;
import org.apache.spark.sql.catalyst.expressions.Length;
import org.apache.spark.sql.catalyst.expressions.SparkPartitionID;
import org.apache.spark.sql.catalyst.expressions.UnaryMinus;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scala.Function1;

/** Built-ins agree with an evaluation of the graph, interpreted and generated. */
class BuiltinsTest {
  private static final int SEEDS = Integer.getInteger("glassbox.seeds", 1_500);
  private static final int ROWS = 40;
  private static final int EXPRESSIONS_PER_CLASS = 25;
  private static final List<DataType> TYPES =
      List.of(
          DataTypes.IntegerType,
          DataTypes.LongType,
          DataTypes.FloatType,
          DataTypes.DoubleType,
          DataTypes.StringType,
          DataTypes.BooleanType,
          DataTypes.ByteType,
          DataTypes.DateType,
          new StructType().add("x", DataTypes.IntegerType).add("y", DataTypes.IntegerType));
  private static final List<Expression> COLUMNS =
      IntStream.range(0, TYPES.size())
          .<Expression>mapToObj(i -> new BoundReference(i, TYPES.get(i), true))
          .toList();
  private static final Expression INT = COLUMNS.get(0);

  private record Case(int seed, Graph graph, Expression expression) {}

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void randomGraphsAgree(boolean ansi) {
    SQLConf conf = new SQLConf();
    conf.setConfString("spark.sql.ansi.enabled", String.valueOf(ansi));
    conf.setConfString("spark.sql.codegen.factoryMode", "CODEGEN_ONLY");
    int written = SQLConf.withExistingConf(conf, () -> checkSeeds(ansi ? SEEDS : 0));
    assertThat(written).as("graphs written in built-ins").isGreaterThan(SEEDS / 3);
  }

  @Test
  void aReplayMattersOnlyIfARowCanReachIt() {
    Code code = new Code(Scalar.INT);
    Graph graph = code.returns(Scalar.INT, code.add(Op.ADD, code.required(0), Constant.of(2)));
    assertThat(write(graph, INT)).isEmpty();
    assertThat(write(graph, new KnownNotNull(INT))).containsInstanceOf(Add.class);
  }

  @Test
  void anArgumentThatCouldBeMissedOrCostsMuchIsLeftToAKernel() {
    Graph constant = new Code(Scalar.INT).returns(Scalar.INT, Constant.of(1));
    assertThat(write(constant, INT)).isPresent();
    assertThat(write(constant, new SparkPartitionID())).isEmpty();
    assertThat(write(constant, new Length(COLUMNS.get(4)))).isEmpty();
    assertThat(write(constant, new UnaryMinus(INT, true))).isEmpty();
  }

  @Test
  void capturesStaticsAndLoopsAreLeftToAKernel() {
    for (Effect effect : List.of(Effect.AMBIENT, Effect.READS, Effect.INITIALISES)) {
      Code code = new Code(Scalar.INT);
      code.add(new Routine(Routine.Kind.STATIC_FIELD, "Job", "limit", "I", effect, false));
      assertThat(write(code.returns(Scalar.INT, Constant.of(1)), INT)).isEmpty();
    }
    Code captures = new Code(Scalar.INT);
    Routine field = new Routine(Routine.Kind.FIELD, "Job", "limit", "I", Effect.NONE, false);
    assertThat(write(captures.returns(Scalar.INT, captures.add(field, new Value.Closure())), INT))
        .isEmpty();
    Code loops = new Code(Scalar.INT);
    assertThat(write(loops.returns(Scalar.INT, loops.countToTwo()), INT)).isEmpty();
  }

  @Test
  void floatSumsInAnotherOrderAreAnotherExpression() {
    Expression x = new KnownNotNull(COLUMNS.get(3));
    List<Expression> sums = new ArrayList<>();
    for (List<Double> terms : List.of(List.of(0.1, 1e17), List.of(1e17, 0.1))) {
      Code code = new Code(Scalar.DOUBLE);
      Value first = code.add(Op.ADD, code.argument(0), Constant.of(terms.get(0)));
      Graph graph = code.returns(Scalar.DOUBLE, code.add(Op.ADD, first, Constant.of(terms.get(1))));
      sums.add(Builtins.of(graph, List.of(x), DataTypes.DoubleType, false).orElseThrow());
    }
    assertThat(sums.get(0).semanticEquals(sums.get(1))).isFalse();
  }

  private static Optional<Expression> write(Graph graph, Expression argument) {
    return Builtins.of(graph, List.of(argument), DataTypes.IntegerType, false);
  }

  private static int checkSeeds(int firstSeed) {
    List<Case> cases = new ArrayList<>();
    for (int seed = firstSeed; seed < firstSeed + SEEDS; seed++) {
      Draw draw = new Draw(seed);
      int result = draw.below(DrawnGraph.RESULTS.size());
      Graph graph =
          DrawnGraph.of(draw, DrawnGraph.RESULTS.get(result), 1 + draw.below(3), seed % 5 == 0);
      Optional<Expression> written = Builtins.of(graph, COLUMNS, TYPES.get(result), true);
      if (written.isPresent()) {
        assertThat(written.get().dataType()).isEqualTo(TYPES.get(result));
        assertThat(written.get()).matches(Expression::nullable).matches(Expression::resolved);
        cases.add(new Case(seed, graph, written.get()));
      }
    }
    for (int from = 0; from < cases.size(); from += EXPRESSIONS_PER_CLASS) {
      check(cases.subList(from, Math.min(cases.size(), from + EXPRESSIONS_PER_CLASS)));
    }
    return cases.size();
  }

  /** One projection for all, so that Spark also lifts what they share. */
  private static void check(List<Case> cases) {
    Function1<InternalRow, InternalRow> generated =
        Projections.unsafe(cases.stream().map(Case::expression).toList());
    Draw draw = new Draw(cases.get(0).seed());
    for (int i = 0; i < ROWS; i++) {
      List<Object> values = DrawnGraph.ARGUMENTS.stream().map(draw::value).toList();
      InternalRow row = toRow(values, TYPES);
      InternalRow results = generated.apply(row);
      for (int column = 0; column < cases.size(); column++) {
        Case one = cases.get(column);
        DataType type = one.expression().dataType();
        Object outcome = Evaluation.of(one.graph(), values);
        Object expected = Evaluation.HAZARD.equals(outcome) ? outcome : toSpark(outcome, type);
        assertThat(Arrays.asList(one.expression().eval(row), results.get(column, type)))
            .as("seed %d: %s on %s", one.seed(), one.expression(), values)
            .isEqualTo(Arrays.asList(expected, expected));
      }
    }
  }

  private static InternalRow toRow(List<?> values, List<DataType> types) {
    return new GenericInternalRow(
        IntStream.range(0, values.size())
            .mapToObj(i -> toSpark(values.get(i), types.get(i)))
            .toArray());
  }

  private static Object toSpark(Object value, DataType type) {
    if (value instanceof List<?> fields) {
      return toRow(fields, List.of(DataTypes.IntegerType, DataTypes.IntegerType));
    } else if (value instanceof Stored stored) {
      return UTF8String.fromBytes(stored.toBytes());
    }
    return value == null ? null : Literals.of(Evaluation.constant(value), type).value();
  }
}
