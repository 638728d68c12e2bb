package dev.glassbox.internal.benchmarks

import java.sql.Timestamp

import org.apache.spark.sql.Encoders
import org.apache.spark.sql.functions.{col, udf}

case class Order(
    id: Long,
    quantity: Int,
    age: Option[Int],
    price: Double,
    lat: Double,
    lon: Double,
    country: String,
    name: String,
    email: String,
    phone: String,
    url: String,
    time: Timestamp)

case class Sale(id: Long, total: Double)

object TypedCases extends Family("typed") {
  def cases: Seq[Case] = Seq(
    Case(
      name,
      "filter-then-map",
      Seq("id", "quantity", "price", "country"),
      _.as(Encoders.product[Order])
        .filter(order => order.country == "KR" && order.quantity > 20)
        .map(order => Sale(order.id, order.price * order.quantity))(Encoders.product[Sale])
        .toDF(),
      Some(_.where("country = 'KR' AND quantity > 20").selectExpr("id", "price * quantity AS total"))))
}

/** The files are sorted by `id`, so a filter that reaches Parquet skips most of them. */
object FilterCases extends Family("filter") {
  def cases: Seq[Case] = {
    val batchOf = udf((id: Long) => id / 1000)
    def selective(title: String, columns: String*) = Case(
      name,
      title,
      columns,
      _.where(batchOf(col("id")) === 42).select(columns.map(col): _*),
      Some(_.where("id BETWEEN 42000 AND 42999").select(columns.map(col): _*)))
    Seq(
      selective("six-columns", "id", "name", "email", "url", "price", "time"),
      selective("whole-order", Encoders.product[Order].schema.fieldNames.toSeq: _*))
  }
}
