package dev.glassbox.internal.collections

import scala.collection.JavaConverters._
import scala.collection.mutable
import scala.util.Sorting

import org.apache.spark.ml.linalg.Vectors
import org.apache.spark.sql.Row
import org.junit.jupiter.api.Test

import dev.glassbox.internal.core.Cell
import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

/** Fused work runs later than the library's, and lazy work earlier. A change in between shows. */
class ReorderingTest extends ScalaDifferential {
  private def refused = declined("changes what a lazy collection reads")

  /** Scala unwraps it, and a list buffer's sequence does not follow as a wrapper's would. */
  @Test def aBufferChangesAfterARoundTrip(): Unit =
    check((n: Int) => {
      val buffer: mutable.Buffer[Int] = mutable.ListBuffer(n)
      val before = buffer.asJava.asScala.toSeq
      buffer.toList
      buffer += 4
      before.size
    }, refused)

  private def stillRead = declined("is still reading")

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

  @Test def aLibraryObjectSharesAnArrayThatChanges(): Unit = {
    check((n: Int) => {
      val numbers = Array(1.0)
      val vector = Vectors.dense(numbers)
      val picked = Map(1 -> 0).mapValues(vector(_))
      numbers(0) = n
      picked(1)
    }, refused)
    check((n: Int) => {
      val buffer = java.nio.ByteBuffer.allocate(4)
      val bytes = buffer.array()
      val picked = Map(1 -> 3).mapValues(bytes(_))
      buffer.putInt(n)
      picked(1)
    }, refused)
  }

  @Test def oneVersionSharesWhatTheOtherCopies(): Unit = {
    val is212 = scala.util.Properties.versionNumberString.startsWith("2.12")
    def refusedIf(isShared: Boolean) = if (isShared) Seq(refused) else Nil
    check((n: Int) => { val all = Array[Any](1); val row = Row.fromSeq(all); all(0) = n; row.getInt(0) }, refusedIf(is212): _*)
    check((n: Int) => { val all = mutable.ArrayBuffer(1); all.diff(Nil)(0) = n; all(0) }, refusedIf(!is212): _*)
    check((xs: Array[Int]) => { xs.tails.next()(0) += 1; xs(0) }, declined("changes"))
  }

  @Test def aLoopCarriesALazyCollectionPastAChange(): Unit =
    check((xs: Array[Int]) => {
      var last: Seq[Int] = Nil
      var sum = 0
      for (i <- xs.indices) { xs(i) += 1; sum += last.sum; last = xs.toStream }
      sum
    }, refused)

  @Test def aLazyClosureHoldsAListOfWhatChanges(): Unit =
    check((n: Int) => {
      val cells = List(new Cell(n))
      val sums = Map(1 -> 2).mapValues(_ + cells.head.n)
      cells.head.n += 1
      sums(1)
    }, refused)

  @Test def aMapGrowsUnderTheValuesOfItsView(): Unit =
    check((n: Int) => {
      val table = mutable.LinkedHashMap(1 -> n)
      val values = table.mapValues(_ + 1).valuesIterator
      if (n == 1) table(1) = 7
      values.sum
    }, mayReplay())

  @Test def aClosureThatIsCalledMoreOrLessOftenChangesItsArgument(): Unit = {
    check((n: Int) => List(new Cell(n), new Cell(2), new Cell(1)).sortBy { c => c.n += 1; c.n }.map(_.n), stillRead)
    check((xs: Array[Int]) => Vector(xs, xs).lastIndexWhere { a => a(0) += 1; true } + xs(0), stillRead)
    check((xs: Array[Int]) => Iterator(xs, xs).map { a => a(0) += 1; 1 }.size + xs(0), stillRead)
    check((xs: Array[Int]) => (1 to 6).map(_ -> xs).toMap.filter { p => p._2(0) += 1; p._2(0) % 2 == 0 }.keys.sum, stillRead)
  }

  @Test def aClosureChangesTheArrayThatIsSearchedOrGrouped(): Unit = {
    check((xs: Array[Int]) => xs.find { _ => xs(0) += 1; true }, stillRead)
    check((xs: Array[Int]) => xs.groupBy { x => xs(1) += 1; x }.size, stillRead)
    check((xs: Array[Int]) => xs.scanRight(0) { (x, sum) => xs(0) += 1; x + sum }, stillRead)
  }

  @Test def aBuilderIsUsedAfterItsResult(): Unit =
    check((n: Int) => {
      val builder = mutable.ArrayBuffer.newBuilder[Int] += n
      val result = builder.result()
      if (n == 1) builder += n
      result.size
    }, mayReplay("after it took the result"))

  @Test def otherChangesAreHarmless(): Unit = {
    check((lines: Seq[String]) => lines.map(_.split(" ").groupBy(_.length).mapValues(_.sorted)).map(_.size))
    check((xs: Array[Int]) => List(xs, xs.clone).find { a => a(0) += 1; a(0) > 0 }.size + xs(0))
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
