package dev.glassbox.internal.collections

import scala.util.Try

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class SequenceTest extends ScalaDifferential {
  @Test def pipelines(): Unit = {
    check((xs: Seq[Int]) => xs.filter(_ > 0).map(_ * 2).sum, without("new "))
    check((xs: Seq[Int]) => if (xs.isEmpty) 0.0 else xs.sum.toDouble / xs.size)
    check((xs: Seq[String]) => xs.map(_.trim).filterNot(_.isEmpty))
    check((xs: Seq[Int]) => xs.flatMap(x => Seq(x, -x)))
    check((xs: Seq[Int]) => xs.flatMap(x => if (x > 0) Some(x) else None))
    check((xs: Seq[Int]) => xs.collect { case x if x % 2 == 0 => x.toLong })
    check((xs: Seq[Seq[Int]]) => xs.flatten)
    check((xs: Seq[Option[Int]]) => xs.flatten)
    check((xs: Seq[Int], ys: Seq[Int]) => for (x <- xs if x > 0; y <- ys if y < x) yield x - y)
    check((xs: Seq[Int]) => xs.scanLeft(0L)(_ + _))
    check((xs: Seq[String]) => xs.zipWithIndex.map { case (s, i) => i + s })
    check((xs: Seq[Double]) => xs.zip(xs.drop(1)).map { case (a, b) => b - a })
    check((a: Seq[Int], b: Seq[Int]) => ((a, b).zipped.map(_ * _), (a, b).zipped.exists(_ > _)))
    check((a: Array[Int], b: Array[Int]) => ((a, b).zipped.map(_ * _).sum, (a, b).zipped.forall(_ > _)))
    check((a: Seq[Int]) => { var n = 0; (a, a.reverse).zipped.foreach((x, y) => n = n * x + y); n })
    check((xs: Seq[Int]) => xs.toStream.map(100 / _).find(_ > 4))
    check((xs: Seq[Int], ys: Seq[Int]) => xs.zipAll(ys, -1, -2))
    check((xs: Seq[Int], ys: Seq[Int]) => xs.map(_ + 1) ++ ys)
  }

  @Test def aLaterFailureIsNotLost(): Unit = {
    check((xs: Seq[Int]) => xs.map(100 / _).exists(_ > 0))
    check((xs: Seq[Int]) => xs.map(100 / _).headOption)
    check((xs: Seq[Int]) => xs.map(100 / _).size)
    check((xs: Seq[Int], n: Int) => xs.map(100 / _).take(n), small())
    check((xs: Seq[Int]) => xs.map(100 / _).takeWhile(_ > 1).isEmpty)
    check((xs: Seq[Int]) => xs.map(100 / _).dropWhile(_ > 1).contains(0))
    check((xs: Seq[Int]) => Try(xs.map(100 / _).head).getOrElse(-1))
  }

  @Test def closuresWithStateRunInTheLibrarysOrder(): Unit = {
    check { (xs: Seq[Int]) =>
      var n = 0
      xs.map { x => n += 1; x + n }.map(_ * n)
    }
    check { (xs: Seq[Int]) =>
      var n = 0
      for (x <- xs if x > n) n = x
      n
    }
    check { (xs: Seq[Int]) =>
      var n = 0
      for (x <- xs.map(_ + 1) if x > n if x % 2 == 0) yield { n = x; n }
    }
  }

  @Test def folds(): Unit = {
    check((xs: Seq[Int]) => (xs.forall(_ > 0), xs.count(_ < 0), xs.find(_ > 3)))
    check((xs: Seq[Int]) => xs.collectFirst { case x if x < 0 => -x })
    check((xs: Seq[Int]) => (xs.foldLeft(1L)(_ * 3 - _), xs.foldRight("")(_ + _)))
    check((xs: Seq[Int]) => (xs.reduce(_ - _), xs.reduceRight(_ - _)))
    check((xs: Seq[Int]) => (xs.reduceOption(_ max _), xs.aggregate(0L)(_ + _, _ + _)))
    check((xs: Seq[Long]) => (xs.product, xs.min, xs.max))
    check((xs: Seq[Double]) => (xs.min, xs.max))
    check((xs: Seq[Double]) => xs.sum, mayReplay("-0.0"))
    check((xs: Array[Double]) => xs.sum, mayReplay("-0.0"), also(0, Array(-0.0)))
    check((xs: Seq[String]) => (xs.maxBy(_.length), xs.minBy(_.length), xs.max))
    check((xs: Seq[String]) => xs.mkString + xs.mkString("|") + xs.mkString("<", ",", ">"))
    check((xs: Seq[Int]) => Try(xs.max).toOption)
  }

  @Test def positions(): Unit = {
    check((xs: Seq[String], i: Int) => xs(i), small())
    check((xs: Seq[Int], i: Int) => (xs.lift(i), xs.isDefinedAt(i)), small())
    check((xs: Seq[Int], i: Int) => xs.applyOrElse(i, (n: Int) => -n), small())
    check((xs: Seq[Int], is: Seq[Int]) => is.map(xs), small())
    check((xs: Seq[Int]) => (xs.head, xs.last, xs.tail, xs.init))
    check((xs: Seq[Int]) => (xs.headOption, xs.lastOption, xs.nonEmpty, xs.indices.toList))
    check((xs: Seq[Int], n: Int) => (xs.take(n), xs.drop(n), xs.takeRight(n), xs.dropRight(n)))
    check((xs: Seq[Int], a: Int, b: Int) => (xs.slice(a, b), xs.splitAt(a)), small())
    check((xs: Seq[Int]) => (xs.takeWhile(_ > 0), xs.dropWhile(_ > 0), xs.span(_ < 0)))
    check((xs: Seq[Int], n: Int) => (xs.prefixLength(_ > 0), xs.lengthCompare(n)), small())
    check((xs: Seq[Int]) => (xs.sliding(2).toList, xs.grouped(3).toList))
    check((xs: Seq[Int], n: Int, s: Int) => xs.sliding(n, s).toList, small())
  }

  @Test def searches(): Unit = {
    check((xs: Seq[String], s: String) => (xs.contains(s), xs.indexOf(s), xs.lastIndexOf(s)))
    check((xs: Seq[Int]) => (xs.indexWhere(_ < 0), xs.lastIndexWhere(_ < 0)))
    check((xs: Seq[Double], x: Double) => xs.contains(x), mayReplay)
    check((a: Seq[Int], b: Seq[Int]) => (a.startsWith(b), a.endsWith(b), a.sameElements(b)), small())
    check((a: Seq[Int], b: Seq[Int]) => (a.containsSlice(b.take(1)), a.indexOfSlice(a.takeRight(2))), small())
    check((a: Seq[Int], b: Seq[Int]) => (a == b, a == Nil, a.hashCode), small())
    check((s: String) => Seq("a", "b", "").contains(s), without("new "))
    check((s: String) => List("a", "b").exists(s.startsWith), without("new "))
  }

  @Test def rearrangements(): Unit = {
    check((xs: Seq[String]) => xs.map(_.toLowerCase).distinct.sorted.mkString("|"))
    check((xs: Seq[Int]) => (xs.reverse, xs.distinct, xs.reverseIterator.toList), small())
    check((xs: Seq[Double]) => xs.distinct, mayReplay)
    check((a: Seq[Int], b: Seq[Int]) => (a.diff(b), a.intersect(b)), small(), mayReplay("null"))
    check((xs: Seq[Int], x: Int) => (xs :+ x, x +: xs, xs.padTo(4, x)))
    check((xs: Seq[Int], i: Int) => xs.updated(i, 0), small())
    check((xs: Seq[Int]) => xs.partition(_ > 0))
    check((xs: Seq[(Int, String)]) => xs.unzip)
    check((xs: Seq[(Int, Int, String)]) => xs.unzip3)
    check((xs: Seq[Int], i: Int, n: Int) => xs.patch(i, Seq(7), n), small(), mayReplay("negative"))
    check((xs: Seq[Int]) => (xs.scanRight(0)(_ - _), xs.tails.toList, xs.inits.toList))
    check((xs: Seq[Int], n: Int) => xs.take(9).combinations(n).toList, small(), mayReplay("no elements"))
    check((xs: Seq[Seq[Int]]) => xs.transpose)
  }

  @Test def sorts(): Unit = {
    val long = Seq.tabulate(100)(i => i * 37 % 41)
    check((xs: Seq[Int]) => xs.sorted, also(0, long))
    check((xs: Seq[Long]) => xs.sorted(Ordering[Long].reverse))
    check((xs: Seq[Double]) => xs.sorted)
    check((xs: Seq[String]) => xs.sortBy(_.length))
    check((xs: Seq[Int]) => xs.sortBy(x => (x % 3, -x)), also(0, long))
    check((xs: Seq[Int]) => xs.sortWith(_ % 5 > _ % 5), also(0, long))
    check((xs: Seq[Int]) => xs.sortWith(_ % 5 >= _ % 5), also(0, long), mayReplay)
    check((xs: Seq[Double]) => xs.sortWith(_ < _), mayReplay)
    check((xs: Array[Double]) => xs.sortWith(_ < _), mayReplay)
  }

  @Test def lists(): Unit = {
    check((a: Int, b: Int) => List(a, b, a + b))
    check((xs: List[Int]) => xs match { case Nil => 0; case h :: t => h + t.size })
    check((xs: Seq[Int]) => xs match { case Seq() => 0; case Seq(a) => a; case Seq(a, b, r @ _*) => r.size })
    check((xs: Seq[Int]) => xs match { case h +: t :+ l => h + l; case _ => 0 })
    check((xs: List[Int], ys: List[Int]) => 1 :: xs ::: ys)
    check((xs: Seq[Int]) => xs.foldLeft(List.empty[Int])((list, x) => x :: list))
    check((xs: Seq[Int]) => xs.foldLeft(Vector.empty[Int])(_ :+ _))
    check(
      (xs: Seq[Int]) =>
        xs.foldLeft(List.empty[(Int, Int)]) {
            case ((last, n) :: rest, x) if last == x => (last, n + 1) :: rest
            case (runs, x) => (x, 1) :: runs
          }
          .reverse,
      small())
    check { (xs: List[Int]) =>
      @annotation.tailrec
      def total(rest: List[Int], sum: Long): Long = rest match {
        case Nil => sum
        case h :: t => total(t, sum + h)
      }
      total(xs, 0)
    }
  }

  @Test def factoriesAndConversions(): Unit = {
    check((n: Int) => (Seq.fill(n)("a"), List.tabulate(n)(_ * 2), Vector.range(1, n)), small())
    check((n: Int) => if (n > 0) Seq.empty[Int] else IndexedSeq(n, 1))
    check((xs: Seq[Int]) => (xs.toVector, xs.toIndexedSeq, xs.toArray, xs.toSeq, xs.toIterable.size))
    check((xs: Seq[Int]) => xs.toList.toString + xs.toVector + xs.map(_ + 1))
    check((a: Option[Int], b: Option[Int]) => (a.toList, a.toSeq, (a ++ b).toList, a.iterator.size))
    check((a: Int, b: Int) => (a, b).productIterator.mkString("-"))
  }
}
