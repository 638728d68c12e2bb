package dev.glassbox.internal.collections

import scala.collection.JavaConverters._
import scala.collection.mutable
import scala.util.Try

import org.apache.spark.sql.Row
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

object Classify {
  def apply(value: Any): String = value match {
    case _: String => "text"
    case _: Number => "number"
    case _: scala.collection.Set[_] => "set"
    case _: scala.collection.Map[_, _] => "map"
    case _: List[_] => "list"
    case _: Range => "range"
    case _: scala.collection.Seq[_] => "seq"
    case _: Iterator[_] => "iterator"
    case _ => "other"
  }

  def orZero(element: => Int): Int = try element catch { case _: NoSuchElementException => 0 }

  def isText(values: Any*): Boolean = values.exists(_.isInstanceOf[String])
}

/** What a function can find out about a collection besides its elements. */
class ClassTest extends ScalaDifferential {
  @Test def classes(): Unit = {
    check((xs: List[Int]) => Seq(Classify(xs), Classify(xs.toVector), Classify(xs.toSet), Classify(xs.iterator.toIterator)))
    check((n: Int) => Classify(0 to 3) + Classify(0L to 3L) + Classify(Map(n -> n)))
    check((xs: Seq[Int]) => Classify.isText(List, xs.withFilter(_ > 0), (xs, xs).zipped, seqAsJavaListConverter(xs)))
    check((xs: Array[Int]) => Classify.isText(intArrayOps(xs), Array(xs.toSeq: _*)))
    check((r: Row) => Classify.isText(r, r.schema), types("struct<a:int> -> boolean"))
  }

  @Test def aSetIsStillASetAfterARoundTrip(): Unit = {
    check((xs: Set[Int]) => xs.asJavaCollection.asScala.map(_ % 2).size)
    check((xs: Set[Int]) => Classify((xs: Iterable[Int]).asJava.asScala))
    check((n: Int) => java.util.Collections.singleton(n).asScala.asJava.contains(1L))
  }

  @Test def aWrappedJavaCollectionBuildsListsOrBuffers(): Unit =
    check((n: Int) => (java.util.Arrays.asList(n, 1): java.util.Collection[Int]).asScala.filter(_ > 0).toString)

  @Test def anEmptyCollectionFailsInItsOwnWay(): Unit = {
    import Classify.orZero
    check((xs: List[Int]) => orZero(xs.head) + orZero(xs.toArray.last))
    check((xs: List[Int]) => orZero(xs.toVector.head), mayReplay())
    check((xs: List[Int]) => orZero(xs.indices.map(_ + 1).last), mayReplay())
    check((xs: List[Int]) => orZero(mutable.Map(xs.take(1).zipWithIndex: _*).head._1), mayReplay())
    check((xs: Seq[Int]) => Try(xs.toVector.head).getOrElse(0))
    check((n: Int) => Try(mutable.Queue(7, 8)(n)).getOrElse(0), mayReplay("negative position"))
  }

  @Test def onlyTheSignOfALengthComparisonIsCertain(): Unit = {
    check((xs: Seq[Int], n: Int) => (xs.toBuffer.lengthCompare(n) > 0, xs.indices.lengthCompare(n) == 0), small())
    check((s: String) => s.toSeq match { case Seq(_, _) => 2; case Seq(_, _*) => 1; case _ => 0 })
    check((xs: Seq[Int]) => xs.toBuffer.lengthCompare(1), declined("only the sign"))
  }

  @Test def text(): Unit = {
    check((m: Map[Int, Int]) => m.toString + m.filter(_._1 > 9))
    check((xs: Seq[Int]) => xs.toSet.toString)
  }

  @Test def whatIsDeclined(): Unit = {
    check((xs: Set[Int]) => xs.hashCode, declined("hashes a set"))
    check((m: Map[Int, Int]) => m.hashCode, declined("hashes a map"))
    check((xs: Seq[Int]) => xs.iterator.partition(_ > 0)._1.size, declined("splits an iterator"))
    check((r: Row) => r == Row(1), types("struct<a:int> -> boolean"), declined("equals"))
  }
}
