package dev.glassbox.internal.collections

import scala.collection.mutable
import scala.util.Sorting

import org.junit.jupiter.api.Test

import dev.glassbox.internal.core.Cell
import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

/** Fused work runs later than the library's, and lazy work earlier. A change in between shows. */
class ReorderingTest extends ScalaDifferential {
  private def refused = declined("changes what a lazy collection reads")
  @Test def anArgumentChangesTheArrayThatWasMapped(): Unit = {
    check((xs: Array[Int]) => xs.map(_ + 1) ++ xs.indices.map { i => xs(i) = 0; i })
    check((xs: Array[Int]) => xs.reverse.sameElements { Sorting.quickSort(xs); xs })
  }

  @Test def aFoldChangesTheArrayThatWasMapped(): Unit =
    check((xs: Array[Int]) => xs.map(_ + 1).foldLeft(xs) { (all, x) => all(all.length - 1) += x; all })

  @Test def aStageChangesAnElementThatComesTwice(): Unit = {
    check((n: Int) => { val cell = new Cell(n); Seq(cell, cell).map { c => c.n += 1; c }.map(_.n) })
    check((n: Int) => { val cell = new Cell(0); Seq.fill(n)(cell).map { c => c.n += 1; c }.map(_.n) }, small())
    check((n: Int, xs: Array[Int]) => Seq.fill(n)(xs).map { a => a(0) += 1; a }.map(_(0)), small())
    check((n: Int) => { val text = new StringBuilder; Seq.fill(n)(text).map(_.append('a')).map(_.length) }, small())
    check((n: Int) => Seq(n).flatMap { x => val c = new Cell(x); Seq(c, c) }.map { c => c.n += 1; c }.map(_.n))
  }

  @Test def aViewLosesAChangeToWhatItMade(): Unit = {
    check((n: Int) => { val cells = List(n).view.map(new Cell(_)); cells.head.n += 1; cells.head.n }, refused)
    check((n: Int) => { val arrays = Map(1 -> n).mapValues(Array(_)); arrays(1)(0) += 1; arrays(1)(0) }, refused)
  }

  @Test def anElementChangesUnderALazyCollection(): Unit = {
    check((n: Int) => {
      val buffer = mutable.ArrayBuffer(n)
      val sizes = Map(1 -> buffer).mapValues(_.size)
      buffer += n
      sizes(1)
    }, refused)
    check((xs: Array[Int]) => { val firsts = List(xs).view.map(_(0)); xs(0) += 1; firsts.head }, refused)
    check((n: Int) => {
      val cell = new Cell(n)
      val numbers = Iterator(cell, cell).map(_.n)
      var sum = 0
      while (numbers.hasNext) { sum += numbers.next(); cell.n += 1 }
      sum
    }, refused)
  }

  @Test def anArrayChangesUnderALazyCollection(): Unit = {
    check((xs: Array[Int]) => { val all = xs.toStream; xs(1) += 1; all(1) }, refused)
    check((xs: Array[Int]) => { val all = xs.iterator.toStream; xs(1) += 1; all(1) }, refused)
    check((xs: Array[Int]) => { val tails = xs.tails; xs(0) += 1; tails.map(_.sum).toList }, refused)
    check((xs: Array[Int]) => {
      val doubled = xs.iterator.map(_ * 2)
      if (doubled.hasNext) xs(0) += 1
      doubled.toList
    }, refused)
  }

  @Test def otherChangesAreHarmless(): Unit = {
    check((xs: Array[Int]) => xs.groupBy(_ % 3).mapValues(_.sum).values.toArray.sorted)
    check((lines: Seq[String]) => lines.map(_.split(" ").groupBy(identity).mapValues(_.length).toMap))
    check((s: String) => {
      val last = new Array[Char](s.length)
      val upper = s.toCharArray.iterator.map(_.toUpper)
      while (upper.hasNext) last(0) = upper.next()
      new String(last)
    })
  }
}
