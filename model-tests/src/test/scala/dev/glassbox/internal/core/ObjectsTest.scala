package dev.glassbox.internal.core

import scala.reflect.ClassTag

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

case class Point(x: Int, y: Double) {
  def norm: Double = x * x + y * y
  lazy val label: String = "p" + x
}
case class Segment(from: Point, to: Point, name: String)

case class Positive(n: Int) { require(n > 0) }
case class Counted(n: Int) { Rates.counter += 0 }

sealed trait Shape { def area: Double }
case class Circle(r: Double) extends Shape { def area: Double = 3 * r * r }
case class Square(side: Double) extends Shape { def area: Double = side * side }
case object Dot extends Shape { def area: Double = 0 }

class Tally {
  var total = 0L
  def add(n: Int): Tally = { total += n; this }
}

object Generic {
  def timed[T, U](f: T => U): T => U = x => f(x)

  def pairOf[T: ClassTag](a: T, b: T, first: Boolean): T = {
    val both = new Array[T](2)
    both(0) = a
    both(both.length - 1) = b
    both(if (first) 0 else 1)
  }

  implicit class Doubling(val n: Int) extends AnyVal { def doubled: Int = n * 2 }
}

class ObjectsTest extends ScalaDifferential {
  import Generic._

  @Test def caseClasses(): Unit = {
    check((p: Point) => p.copy(x = p.x + 1))
    check((p: Point) => (p.norm, p.label, p.toString, p.hashCode))
    check((a: Point, b: Point) => a == b, mayReplay("NaN"))
    check((s: Segment) => s match { case Segment(Point(x, y), to, name) => Segment(to, Point(x, -y), name) })
    check((a: Int, s: String) => ((a, s).swap, (a, s) == ((1, "a")), (a, s).toString))
  }

  @Test def aNullThatSparkRejectsInACollectionFailsEvenIfUnread(): Unit = {
    check((xs: Seq[Int]) => xs.size)
    check((xs: Seq[Point]) => xs.size)
    check((xs: Map[String, Seq[Double]]) => xs.size)
    check((xs: Seq[Point]) => xs.filter(_.x > 0).sortBy(_.x).map(_.y))
  }

  @Test def theConstructorOfAnUnreadElementStillRuns(): Unit = {
    check((xs: Seq[Positive]) => xs.size, also(0, Seq(Positive(1))))
    check((xs: Seq[Counted]) => xs.size, declined("changes the"))
  }

  @Test def dispatch(): Unit = {
    check((kind: Int, size: Double) => {
      val shape: Shape = if (kind > 0) Circle(size) else if (kind < 0) Square(size) else Dot
      (shape.area, shape == Dot, shape match { case Circle(r) => r; case _ => -1.0 })
    })
    check((n: Int) => { val f: Int => Int = if (n > 0) _ + 1 else _ * 2; f.andThen(f)(n).doubled })
    check(timed((n: Long) => n + 1))
    check(timed((n: Integer) => n.asInstanceOf[Int]))
    check((n: Int) => { val half: PartialFunction[Int, Int] = { case x if x % 2 == 0 => x / 2 }; half.lift(n) })
  }

  @Test def localState(): Unit = {
    check((a: Int, b: Int) => { val t = new Tally; val alias = t; if (a > 0) t.add(a); alias.add(b); t.total })
    check((a: Int) => { val (x, y) = (new Tally, new Tally); (if (a > 0) x else y).add(a); (x.total, y.total) })
    check((a: Int) => { var n = 0; val bump = () => n += a; bump(); bump(); n })
    check((a: Int, b: Int) => { lazy val ratio = a / b; if (b == 0) 0 else ratio + ratio })
  }

  @Test def objectsThatChangeAfterTheyAreKept(): Unit = {
    check((n: Int) => {
      val tallies = new Array[Tally](3)
      var i = 0
      while (i < 3) { tallies(i) = new Tally; i += 1 }
      val alias = tallies(1)
      while (i < n) { tallies(i % 3).add(i); i += 1 }
      (tallies(0).total, alias.total)
    }, small())
    check((n: Int) => {
      var (current, previous) = (new Tally, new Tally)
      var i = 0
      while (i < n) {
        if (current.add(i).total > 5) { previous = current; current = new Tally }
        previous.add(1)
        i += 1
      }
      (current.total, previous.total)
    }, small())
    check((s: String) => {
      var word = new java.lang.StringBuilder
      var longest = ""
      var i = 0
      while (i < s.length) {
        if (s.charAt(i) == ' ') word = new java.lang.StringBuilder else word.append(s.charAt(i))
        if (word.length > longest.length) longest = word.toString
        i += 1
      }
      longest
    })
  }

  @Test def arrays(): Unit = {
    check((i: Int) => { val names = Array("a", "b", "c"); names(i) }, small())
    check((i: Int, x: Double) => { val all = new Array[Double](4); all(i) = x; all(1) + all(i) }, small())
    check((n: Int) => {
      val points = new Array[Point](n)
      var i = 1
      while (i < n) { points(i) = Point(i, i / 2.0); i += 1 }
      val copy = points.clone()
      copy(0) = Point(7, 7)
      (points(n / 2), copy(0))
    }, small())
    check((a: Int, b: Int) => pairOf(a, b, a > b))
    check((a: String, b: String) => pairOf(a, b, a == null))
    check((a: Int) => pairOf(Point(a, 1), Point(2, a), a > 0))
  }
}
