package dev.glassbox.deployments

import java.lang.{Long => Boxed}

import org.apache.spark.sql.{DataFrame, Row, SparkSession}
import org.apache.spark.sql.functions.udf

/** The Scala side of `test_queries.py`. */
object Queries {
  case class Item(a: Option[Long], b: Option[Long], s: String)

  def register(spark: SparkSession): Unit = Map(
    "same" -> udf((n: Boxed) => n),
    "next" -> udf((n: Long) => n + 1),
    "low" -> udf((n: Boxed) => if (n == null) 0L else n & 3),
    "folded" -> udf((n: Boxed) => if (n == null) 2L else Functions.digits(n * 7)),
    "replaying" -> udf((n: Long) => { if (n % 5 == 4) Thread.`yield`(); n / 2 }),
    "opaque" -> udf((n: Long) => { Thread.`yield`(); n % 6 }),
    "inverse" -> udf((n: Long) => 12 / n),
    "size" -> udf((s: String) => Option(s).map(_.length.toLong)),
    "label" -> udf((n: Boxed) => if (n == null) "none" else "k" + n % 4),
    "turned" -> udf((s: String) => if (s == null) null else s.reverse),
    "is_small" -> udf((n: Boxed) => n != null && n < 5),
    "is_unknown_or_big" -> udf((n: Boxed) => n == null || n > 3),
    "is_first" -> udf((s: String) => s != null && s.startsWith("k1")),
    "field" -> udf((pair: Row) => if (pair == null) -1L else if (pair.isNullAt(0)) -2L else pair.getLong(0))
  ).foreach { case (name, function) => spark.udf.register("scala_" + name, function) }

  def typed(operator: String, table: DataFrame): DataFrame = {
    val spark = table.sparkSession
    import spark.implicits._
    val items = table.as[Item]
    val result = operator match {
      case "filter" => items.filter(_.a.exists(_ < 6))
      case "map" => items.map(item => Item(item.b, item.b.map(_ + 1), item.s))
      case "chain" => items.filter(_.b.forall(_ > 1)).map(item => item.copy(s = "k" + item.a.getOrElse(0L)))
      case "flatMap" => items.flatMap(item => item.a.toSeq.flatMap(n => Seq(item, item.copy(b = Some(n)))))
    }
    result.toDF()
  }
}
