package dev.glassbox.internal.collections

import scala.collection.{breakOut, mutable}

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class Collections212Test extends ScalaDifferential {
  @Test def canBuildFrom(): Unit = {
    check((xs: Seq[Int]) => (xs.map(x => x % 9 -> x)(breakOut): Map[Int, Int]).toList)
    check((xs: Seq[Int]) => xs.map(_ + 1)(breakOut): Array[Int])
    check((xs: mutable.WrappedArray[Int]) => xs.map(_ + 1))
    check((xs: mutable.WrappedArray[String]) => xs.toArray.length + xs.filter(_ != null).toString)
    check((s: String) => Classify.isText(Seq.canBuildFrom[Int], s))
    check((s: String) => (s.map(_.toUpper), s.map(_.toInt).toList))
  }

  @Test def sharedNodes(): Unit = {
    val refused = declined("changes what a lazy collection reads")
    check((n: Int) => { val queue = mutable.Queue(1, 2); val rest = queue.tail; queue(1) = n; rest.head }, refused)
    check((n: Int) => { val buffer = mutable.ListBuffer(n); val all = buffer.toSeq.toList; buffer += n; all.size }, refused)
  }

  @Test def anIteratorRunsAGuardTwice(): Unit =
    check(
      (xs: Array[Int]) => Iterator(xs).collect { case a if { a(0) += 1; true } => a(0) }.sum,
      declined("is still reading"))

  @Test def aViewOfASetIsNoSequence(): Unit = {
    check((xs: Set[Int], m: Map[Int, Int]) => xs.view.map(_ / 2).toList ++ m.view.filter(_._1 > 0).map(_._2).toSeq)
    check((xs: Set[Int]) => xs.view == xs.toList, declined("very class"))
  }

  @Test def aCapturedListBufferGivesAList(): Unit = {
    val buffer = scala.collection.mutable.ListBuffer(1, 2)
    check((n: Int) => buffer.toSeq match { case first :: _ => first + n; case _ => 0 })
  }
}
