package dev.glassbox.internal.collections

import scala.collection.mutable.ListBuffer
import scala.util.Try

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

/** How far a lazy collection has got shows when one of its elements fails. */
class LazyFailureTest extends ScalaDifferential {
  private def lines = inputs(0, "1,2,1", "x", "1,x")

  @Test def aScanComputesAhead(): Unit = {
    check(
      (s: String) => s.split(",").toStream.map(_.toInt).scanLeft(0)(_ + _).head,
      lines,
      mayReplay("lazy"))
    check(
      (s: String) => s.split(",").toList.view.scanLeft(0)(_ + _.toInt).head,
      lines,
      mayReplay("lazy"))
  }

  @Test def aResultThatNeedsNoElementStillFails(): Unit =
    check((s: String) => s.split(",").toList.map(_.toInt).isDefinedAt(-1), lines)

  @Test def anIteratorMayDropAtOnce(): Unit =
    check((s: String) => s.split(",").iterator.map(_.toInt).drop(2).take(0).toList, lines)

  @Test def aListBufferMayReadAllBeforeItAdds(): Unit = {
    check(
      (s: String) => {
        val buffer = ListBuffer(9)
        Try(buffer ++= s.split(",").iterator.map(_.toInt))
        buffer.toList
      },
      lines)
    check(
      (s: String) => {
        val builder = List.newBuilder[Int]
        Try(builder ++= s.split(",").iterator.map(_.toInt))
        builder.result()
      },
      lines)
    check(
      (s: String) => {
        val seen = ListBuffer.empty[String]
        seen ++= s.split(",").iterator.filterNot(word => seen.contains(word))
        seen.toList
      },
      lines)
  }
}
