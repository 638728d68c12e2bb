package dev.glassbox.internal.collections

import scala.collection.mutable

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class ArrayAndRangeTest extends ScalaDifferential {
  @Test def rangesOfLongsAndCharactersHaveQuirks(): Unit = {
    check((n: Long) => (1L until n by -1L).take(2).toList, inputs(0, 0L, 1L, -3L), mayReplay("miscount"))
    check((n: Int) => if (n == 1) ('a' to 'c').tail.reverse.mkString else ('a' to 'e').take(n).tail.mkString + ('a' to 'e' by 2).drop(n).mkString, mayReplay("may refuse"))
  }

  @Test def arrayPipelines(): Unit = {
    check((xs: Array[Int]) => xs.filter(_ > 0).map(_ * 2L).sum)
    check((s: String) => s.split(",").map(_.trim).filter(_.nonEmpty).toSeq)
    check((s: String) => s.split(" ").filter(_.nonEmpty).map(_.head.toUpper).mkString("."))
    check((s: String) => for (w <- s.split(" ") if w.length > 1) yield w.length)
    check((s: String) => for (w <- s.split(" ").map(_.trim) if w.nonEmpty) yield w)
    check((xs: Array[Int]) => (xs.flatMap(x => Array(x, x)), xs.flatMap(x => Seq(x))))
    check((xs: Array[Int]) => xs.collect { case x if x > 0 => x.toString })
    check((s: String) => s.split(" ").map(_.split(",")).collect { case Array(k, v) => k -> v })
    check((xs: Array[Array[Int]]) => xs.flatten)
    check((xs: Array[String]) => xs.zipWithIndex.map { case (s, i) => s + i })
    check((a: Array[Double], b: Array[Double]) => a.zip(b).map { case (x, y) => x * y })
    check((xs: Array[Int]) => xs.map(x => (x, x.toString)).unzip)
    check((a: Array[Int], b: Array[Int]) => (a ++ b, a :+ 1, 1 +: a, Array.concat(a, b)))
  }

  @Test def arrayParts(): Unit = {
    check((xs: Array[Int]) => (xs.head, xs.last, xs.tail, xs.reverse, xs.distinct, xs.sorted))
    check((xs: Array[String], s: String) => (xs.contains(s), xs.indexOf(s), xs.lastIndexOf(s)))
    check((xs: Array[Long], n: Int) => (xs.take(n), xs.drop(n), xs.lift(n), xs.size), small())
    check((xs: Array[Int]) => (xs.sliding(2).map(_.sum).toArray, xs.grouped(2).toList))
    check((s: String) => s.split(" ") match { case Array(a, b) => b; case Array(a, r @ _*) => r.mkString; case _ => "" })
    check((xs: Array[Double]) => xs.toSeq == xs.map(_ + 0.0).toSeq, also(0, Array(-0.0)), mayReplay)
    check((xs: Array[Int]) => { def first[T](a: Array[T]) = a.take(1).length; first(xs) })
  }

  @Test def arraysThatChange(): Unit = {
    check { (xs: Array[Int]) =>
      val (list, seq, copy) = (xs.toList, xs.toSeq, xs.toArray)
      if (xs.nonEmpty) xs(0) = 7
      (list, seq, copy)
    }
    check { (xs: Array[Int]) =>
      for ((x, i) <- xs.zipWithIndex if i + 1 < xs.length) xs(i + 1) = x
      xs
    }
    check { (xs: Array[Int]) =>
      val wrapped: mutable.Seq[Int] = xs
      wrapped(0) = 1
      val copy = new Array[Int](xs.length)
      Array.copy(xs, 0, copy, 0, xs.length)
      copy
    }
  }

  @Test def arrayFactories(): Unit = {
    check((n: Int) => (Array.fill(n)(1.5), Array.tabulate(n)(_.toString), Array.range(0, n)), small())
    check((n: Int) => (Array.empty[Int], Array.ofDim[Long](n), Array(Some(n), None)), small())
    check((n: Int) => (Array.fill(n, 2)(n), Array.tabulate(2, n)(_ * _)), small())
    check((a: String, b: String) => {
      val d = Array.ofDim[Int](a.length + 1, b.length + 1)
      for (i <- 0 to a.length) d(i)(0) = i
      for (j <- 0 to b.length) d(0)(j) = j
      for (i <- 1 to a.length; j <- 1 to b.length) {
        val cost = if (a(i - 1) == b(j - 1)) 0 else 1
        d(i)(j) = Seq(d(i - 1)(j) + 1, d(i)(j - 1) + 1, d(i - 1)(j - 1) + cost).min
      }
      d(a.length)(b.length)
    })
  }

  @Test def ranges(): Unit = {
    check((n: Int) => { var s = 0L; for (i <- 0 until n) s += i; s }, small(), without("NewArray"))
    check((a: Int, b: Int, step: Int) => (a to b by step).toList, small())
    check((a: Int, b: Int, step: Int) => Range(a, b, step).reverse.toArray, small())
    check((a: Int, b: Int) => ((a to b).sum, (a until b).size, (a to b).start, (a to b).end), mayReplay("two billion"))
    check((a: Int, b: Int, x: Int) => (a to b by 3).contains(x), small())
    check((n: Int) => ((1 to n).map(_ * 2), (1 to n).filter(n % _ == 0), (1 to n).max), small())
    check((n: Int) => ((1 to n).drop(2).toList, (1 to n).toSeq.size, (2 until n).forall(n % _ != 0)), small())
    check((n: Long) => ((1L to n).sum, (n until 0L by -2L).toSeq, (0L to n).min), small())
    check((c: String) => ('a' to 'e').count(c.contains(_)))
  }

  @Test def buffers(): Unit = {
    check { (xs: Seq[Int]) =>
      val b = mutable.ArrayBuffer(1, 2)
      for (x <- xs) if (x > 0) b += x else b.append(-x)
      b ++= xs
      b(0) = b.remove(1)
      b -= 3
      (b.toList, b.map(_ + 1).toArray, b.toSeq.size, b.filter(_ > 2) += 5)
    }
    check { (xs: Seq[String]) =>
      val b = new mutable.ListBuffer[String]
      xs.foreach(b.prepend(_))
      b.prependAll(xs)
      if (b.size > 6) b.clear()
      b.result()
    }
    check((xs: Seq[Int]) => (mutable.ListBuffer[Int]() ++= xs).toSeq match { case h :: _ => h; case _ => 0 })
    check { (s: String) =>
      val open = mutable.Stack[Char]()
      s.foreach(c => if (open.nonEmpty && open.top == c) open.pop() else open.push(c))
      open.mkString
    }
    check { (xs: Seq[Int]) =>
      val q = mutable.Queue[Int]()
      xs.map { x => q.enqueue(x); if (q.size > 3) q.dequeue(); q.sum }
    }
    check { (xs: Seq[Int]) =>
      val (seq, array, set) = (Seq.newBuilder[Int], Array.newBuilder[Int], Set.newBuilder[Int])
      seq.sizeHint(xs.size)
      for (x <- xs) { seq += x; set += x }
      (seq.result(), (array ++= xs).result(), set.result().toList)
    }
    check((xs: Seq[Int]) => (new mutable.ArrayBuffer[Int](4) ++= xs.toBuffer ++= mutable.ListBuffer(1)).toList)
  }

  @Test def iterators(): Unit = {
    check((xs: Seq[Int]) => xs.iterator.map(100 / _).filter(_ > 1).take(2).toList)
    check((xs: Seq[Int]) => xs.iterator.map(100 / _).find(_ > 1))
    check((xs: Seq[Int]) => xs.iterator.map(100 / _).drop(1).size, mayReplay)
    check((xs: Seq[Int]) => xs.iterator.zipWithIndex.collect { case (x, i) if x > 0 => i }.toSeq.toList)
    check((xs: Seq[Int]) => (xs.iterator ++ Iterator(1, 2) ++ Iterator.single(3)).scanLeft(0)(_ + _).toArray)
    check((xs: Seq[Int]) => (for (x <- xs.iterator if x > 0; y <- if (x > 2) Iterator(x) else Iterator.empty) yield y).sum)
    check((xs: Seq[Int]) => xs.iterator.sliding(2).map(_.sum).toList)
    check((xs: Seq[Int]) => xs.iterator.filter(_ > 0).next())
    check { (xs: Seq[Int]) =>
      val it = xs.iterator.map(_ + 1)
      var total = 0
      while (it.hasNext) total = total * 3 + it.next()
      (total, it.isEmpty)
    }
    check((n: Long) => Iterator.iterate(n)(_ / 10).takeWhile(_ != 0).map(_ % 10).sum)
    check((n: Int) => Iterator.from(n).find(_ % 7 == 0))
    check((n: Int) => { var i = n; Iterator.continually { i /= 2; i }.take(3).toList })
    check((xs: Seq[Int]) => xs.view.map(100 / _).find(_ > 1))
    check((xs: Seq[Int]) => xs.view.filter(_ > 0).map(_ + 1).toList)
  }

  @Test def partOfARangeFailsAsARange(): Unit =
    check(
      (n: Int) =>
        try { (0 until n).drop(2).max }
        catch { case _: UnsupportedOperationException => -1 },
      small())

  @Test def aLongRangeIsNeitherStoredNorRunAhead(): Unit = {
    check((n: Int) => (1 to n).filter(n % _ == 0).toList, inputs(0, 0, 6, 720720))
    check((n: Int) => (1 to n).filter(_ % 2 == 0).toList, inputs(0, 2048, 2050, 5000))
    val ends = inputs(0, 6, 2000000000)
    check(
      (n: Int) => scala.util.Try((2 to n).view.filter(n % _ == 0).head).getOrElse(0),
      ends,
      mayReplay("long lazy"))
    check(
      (n: Int) => {
        val doubles = (1 to n).iterator.map(_ * 2L)
        if (doubles.hasNext) doubles.next() else 0L
      },
      ends,
      mayReplay("long lazy"))
  }
}
