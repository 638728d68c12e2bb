package dev.glassbox.internal.harness

import scala.collection.mutable
import scala.reflect.runtime.universe.TypeTag
import scala.util.Try

import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder

/**
 * [[Differential]] for Scala functions, whose types give Spark's own encoders:
 * {{{
 * check((s: String, n: Int) => s.take(n))
 * }}}
 * As in Spark, a case class must not be nested in the test.
 */
abstract class ScalaDifferential extends Differential {
  import ScalaDifferential.encoder

  final def check[A: TypeTag, R: TypeTag](f: A => R, choices: Choice*): Unit =
    runScala(f, choices, encoder[A], encoder[R])

  final def check[A: TypeTag, B: TypeTag, R: TypeTag](f: (A, B) => R, choices: Choice*): Unit =
    runScala(f, choices, encoder[A], encoder[B], encoder[R])

  final def check[A: TypeTag, B: TypeTag, C: TypeTag, R: TypeTag](
      f: (A, B, C) => R,
      choices: Choice*): Unit =
    runScala(f, choices, encoder[A], encoder[B], encoder[C], encoder[R])

  final def check[A: TypeTag, B: TypeTag, C: TypeTag, D: TypeTag, R: TypeTag](
      f: (A, B, C, D) => R,
      choices: Choice*): Unit =
    runScala(f, choices, encoder[A], encoder[B], encoder[C], encoder[D], encoder[R])

  private def runScala(
      f: AnyRef,
      choices: Seq[Choice],
      encoders: Option[ExpressionEncoder[_]]*): Unit =
    run(Subject.ofScala(f, java.util.Arrays.asList(encoders: _*)), choices.toArray)
}

private object ScalaDifferential {
  private val encoders = mutable.Map.empty[String, Option[ExpressionEncoder[_]]]

  /** Spark has none for `Row` and `Any`, and converts those by their SQL type. */
  def encoder[T](implicit tag: TypeTag[T]): Option[ExpressionEncoder[_]] =
    encoders.getOrElseUpdate(tag.tpe.toString, Try(ExpressionEncoder[T]()).toOption)
}
