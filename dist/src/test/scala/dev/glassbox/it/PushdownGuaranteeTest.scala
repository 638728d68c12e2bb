package dev.glassbox.it

import scala.util.{Random, Try}

import org.apache.spark.sql.{Column, DataFrame}
import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.expressions.BindReferences
import org.apache.spark.sql.catalyst.plans.logical.Filter
import org.apache.spark.sql.functions._
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

object PushdownGuaranteeTest {
  private val onInts = List(
    udf((i: Int) => i + 2),
    udf((i: Int) => 7 - i * 3),
    udf((i: Int) => 12 / i),
    udf((i: Int) => math.abs(i).toByte.toInt),
    udf((i: Integer) => if (i == null) Some(4) else Option(i.intValue).filter(_ > 1)))
  private val onDoubles = List(
    udf((d: Double) => d * -2),
    udf((d: Double) => if (d < 1) math.floor(d) else 2.0),
    udf((d: Double) => 1 / d))
  private val onTexts = List(
    udf((s: String) => if (s.startsWith("a")) "ab" else if (s.isEmpty) null else "b"),
    udf((s: String) => if (s == null) "a" else s))

  private val ints = List(Int.MinValue, -3, -1, 0, 1, 2, 3, 4, 5, 6, 260, Int.MaxValue)
  private val doubles = List(Double.NegativeInfinity, -2, -0.5, -0.0, 0.0, 0.5, 1, 2, Double.NaN)
  private val texts = List("", "a", "ab", "b", "ba", "?", "é")
}

/** On seeded random conditions, a row passes or throws with the derived filter just as without it. */
class PushdownGuaranteeTest extends PushdownSuite {
  import PushdownGuaranteeTest._
  import spark.implicits._

  private val random = new Random(1)

  @Test def everyRowHasTheSameOutcome(): Unit = {
    def orNull[T](values: List[T]) = Option(pick(values)).filter(_ => random.nextInt(8) > 0)
    val table = SparkSuite.stored(List.fill(150)((orNull(ints), orNull(ints), orNull(doubles), orNull(texts))).toDF("a", "b", "d", "s"))
    val rows = table.queryExecution.toRdd.map(_.copy()).collect().toList
    val withDerivedFilter = List.fill(Integer.getInteger("glassbox.seeds", 150))(condition(random.nextInt(3))).count { drawn =>
      val expected = stock(filterOf(table.filter(drawn)))
      val actual = filterOf(table.filter(drawn))
      assertEquals(expected.map(outcomes(_, rows)), actual.map(outcomes(_, rows)), () => s"$drawn\n$actual")
      actual != expected
    }
    assertTrue(withDerivedFilter > 50, s"only $withDerivedFilter conditions gave a filter")
  }

  private def filterOf(query: DataFrame): Option[Filter] =
    query.queryExecution.optimizedPlan.collectFirst { case filter: Filter => filter }

  private def outcomes(filter: Filter, rows: List[InternalRow]): List[Option[Boolean]] = {
    val test = BindReferences.bindReference(filter.condition, filter.child.output)
    rows.map(row => Try(test.eval(row) == true).toOption)
  }

  private def condition(depth: Int): Column = {
    def inner = condition(depth - 1)
    if (depth == 0) test()
    else pick(List(() => inner && inner, () => inner || inner, () => !inner, () => when(inner, inner).otherwise(inner), () => inner.isNull))()
  }

  private def test(): Column = {
    def int: Column = pick(onInts)(if (random.nextInt(4) == 0) int else pick(List($"a", $"b")))
    random.nextInt(7) match {
      case 0 | 1 => compare(int, ints)
      case 2 => compare(coalesce(int, $"b").cast("double"), doubles)
      case 3 | 4 => compare(pick(onDoubles)(pick(List($"d", $"d", $"a"))), doubles)
      case 5 => compare(pick(onTexts)($"s"), texts)
      case _ => pick(onTexts)($"s").like(pick(List("a%", "%a", "%b%", "?%")))
    }
  }

  private def compare(value: Column, literals: List[Any]): Column = {
    val other = lit(pick(literals))
    val list = random.shuffle(null :: literals).take(1 + random.nextInt(12))
    pick(List(value === other, value <=> other, value < other, value <= other, other < value, value >= other, value.isin(list: _*)))
  }

  private def pick[T](choices: List[T]): T = choices(random.nextInt(choices.size))
}
