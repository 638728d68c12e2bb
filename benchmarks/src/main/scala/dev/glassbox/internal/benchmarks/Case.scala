package dev.glassbox.internal.benchmarks

import org.apache.spark.sql.DataFrame
import org.apache.spark.sql.expressions.UserDefinedFunction
import org.apache.spark.sql.functions.{col, expr}

/**
 * One job, written with a function and, where SQL can say it, with built-ins.
 *
 * @param columns what the job has to read, which is what its floor scans
 */
final case class Case(
    family: String,
    name: String,
    columns: Seq[String],
    withFunction: DataFrame => DataFrame,
    byHand: Option[DataFrame => DataFrame])

/** A group of cases that stress the same part of Glassbox. */
abstract class Family(val name: String) {
  def cases: Seq[Case]

  /** A projection of one function of these columns. `sql` is empty if SQL cannot say it. */
  protected def projection(title: String, columns: String*)(
      function: UserDefinedFunction,
      sql: String = ""): Case =
    Case(
      name,
      title,
      columns,
      _.select(function(columns.map(col): _*).as("result")),
      if (sql.isEmpty) None else Some(_.select(expr(sql).as("result"))))
}
