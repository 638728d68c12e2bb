package dev.glassbox.internal.collections

import scala.collection.immutable.ArraySeq
import scala.jdk.CollectionConverters._
import scala.jdk.javaapi

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class Collections213Test extends ScalaDifferential {
  @Test def newMethods(): Unit = {
    check((xs: Seq[Int]) => (xs.minOption, xs.maxOption, xs.minByOption(-_), xs.maxByOption(_ % 3)))
    check((a: Seq[Int], b: Seq[Int]) => a.lazyZip(b).map(_ - _), mayReplay("null"))
    check((a: Array[Int], b: Array[Int]) => a.lazyZip(b).map(_ - _), mayReplay("null"))
    check((xs: Seq[Int]) => (xs.distinctBy(_ % 3), xs.iterator.distinct.toList))
    check((xs: Seq[Int]) => xs.groupMapReduce(_ % 6)(_.toLong)(_ + _).toList)
    check((xs: Seq[Int]) => xs.groupMap(_ % 6)(_.toLong).toList)
    check((xs: Seq[Int]) => xs.groupBy(_ % 6).view.mapValues(_.size).filter(_._2 > 1).toMap.toList)
    check((m: Map[Int, Int]) => m.view.mapValues(_ + 1).values.map(_ * 2).toList)
    check((xs: Array[Int]) => ArraySeq.unsafeWrapArray(xs).appended(1).prependedAll(xs))
    check((xs: Array[Int]) => { def total(s: Seq[Int]) = s.sum; total(xs) })
    check((xs: Array[Int]) => (xs.indexWhere(_ > 0), xs.lastIndexWhere(_ > 0)))
  }

  @Test def converters(): Unit = {
    check((xs: Seq[Int]) => xs.asJava.asScala.sum)
    check((xs: Seq[Int]) => javaapi.CollectionConverters.asScala(javaapi.CollectionConverters.asJava(xs)).size)
    check((m: Map[Int, Int]) => javaapi.CollectionConverters.asJava(m).size)
  }

  @Test def anArrayChangesUnderItsImmutableWrapper(): Unit =
    check(
      (xs: Array[Int]) => { val all = ArraySeq.unsafeWrapArray(xs).toIndexedSeq; xs(0) += 1; all.head },
      declined("changes what a lazy collection reads"))

  @Test def someCollectionsTestAnElementOnceForEachPart(): Unit =
    check(
      (n: Int) => { var calls = 0; Map(1 -> n).values.partition { _ => calls += 1; true }; calls },
      declined("is still reading"))
}
