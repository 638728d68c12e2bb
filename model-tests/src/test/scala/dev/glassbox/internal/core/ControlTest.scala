package dev.glassbox.internal.core

import scala.annotation.tailrec
import scala.util.{Failure, Success, Try}
import scala.util.control.Breaks.{break, breakable}
import scala.util.control.NonFatal

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class Rejected(val code: Int) extends RuntimeException("rejected " + code)

object Even {
  def unapply(n: Int): Option[Int] = if (n % 2 == 0) Some(n / 2) else None
}

object Recursive {
  @tailrec def gcd(a: Long, b: Long): Long = if (b == 0) a else gcd(b, a % b)
  def factorial(n: Int): Long = if (n <= 1) 1 else n * factorial(n - 1)
  def fibonacci(n: Int): Int = if (n < 2) n else fibonacci(n - 1) + fibonacci(n - 2)

  def firstFactor(n: Int): Int = {
    for (i <- 2 until n) if (n % i == 0) return i
    n
  }
}

class ControlTest extends ScalaDifferential {
  @Test def branches(): Unit = {
    check((n: Int) => if (n < 18) "minor" else if (n < 65) "adult" else "senior")
    check((n: Int) => n match { case 1 | 2 | 3 => 10; case 4 => 20; case 100 => 30; case _ => -1 })
    check((n: Int) => n match { case Even(Even(q)) => q; case Even(h) if h > 3 => -h; case _ => 0 })
    check((n: Int) => n match { case 0 => "zero"; case 1 => "one" }, also(0, 0, 1))
    check((s: String) => s match { case "a" | "b" => 1; case null => 2; case _ => 3 })
    check((a: Int, s: String) => (a, s) match {
      case (0, _) => "none"
      case (_, null) => "null"
      case (n, t) if n > 0 => t
      case _ => ""
    })
  }

  @Test def loops(): Unit = {
    check((n: Long) => { var x = n; var steps = 0; while (x > 0) { x /= 10; steps += 1 }; steps })
    check((n: Int, m: Int) => {
      var sum = 0L
      var i = 0
      while (i < n) { var j = 0; while (j < m) { if ((i + j) % 3 == 0) sum += i * j; j += 1 }; i += 1 }
      sum
    }, small())
    check((n: Int) => {
      var pair = (0, 1L)
      var best: Option[Int] = None
      while (pair._1 < n) {
        pair = (pair._1 + 1, pair._2 * 3)
        if (pair._2 % 7 == 2) best = Some(pair._1)
      }
      (pair._2, best)
    }, small())
    check((n: Int) => {
      var i = 0
      breakable { while (true) { if (i * i > n) break(); i += 1 } }
      i
    }, small())
    check((n: Int) => Recursive.firstFactor(n), small())
  }

  @Test def recursion(): Unit = {
    check((a: Long, b: Long) => Recursive.gcd(a, b))
    check((n: Int) => Recursive.factorial(n), inputs(0, -1, 0, 1, 5, 20, 25))
    check((n: Int) => Recursive.factorial(n), inputs(0, 3, 40, 100), mayReplay("recurses"))
    check((n: Int) => Recursive.fibonacci(n), inputs(0, 0, 1, 4, 5, 15), mayReplay("recurses"))
  }

  @Test def handlers(): Unit = {
    check((a: Int, b: Int) => try a / b catch { case _: ArithmeticException => -1 })
    check((a: Int, b: Int) => try a / b catch { case _: IllegalStateException => -1 })
    check((s: String) => try s.length catch { case NonFatal(_) => -1 })
    check((a: Int, b: Int) => { var n = 0; try { n = 1; n = a % b } catch { case _: Exception => n += 5 } finally n *= 2; n })
    check((n: Int) => try { if (n < 0) throw new Rejected(n); "fine" } catch { case e: Rejected => e.getMessage + e.code })
    check((a: Int, b: Int) => try Math.addExact(a, b).toString catch { case e: ArithmeticException => e.getMessage })
    check((a: Int, b: Int) => try { (a / b).toString } catch { case e: Exception => e.getMessage }, mayReplay("message"))
    check((n: Int) => { require(n > 0, s"not positive: $n"); n })
    check((a: Int, b: Int) => try { a / b } catch { case _: Exception => print(""); 0 }, mayReplay)
  }

  @Test def options(): Unit = {
    check((s: String) => Option(s).filter(_.nonEmpty).map(_.length).getOrElse(-1))
    check((a: Option[Int], b: Option[Long]) => for { x <- a; y <- b if y > x } yield x + y)
    check((a: Option[Int]) => (a.isDefined, a.contains(1), a.exists(_ > 0), a.fold(0)(_ * 2)))
    check((a: Option[Int], b: Option[Int]) => (a.orElse(b), a == b, a.collect { case n if n > 0 => n }))
    check((a: Option[String]) => (a.orNull, a.toString, a.hashCode))
    check((a: Option[Double]) => a.get)
  }

  @Test def triesAndEithers(): Unit = {
    check((a: Int, b: Int) => Try(a / b).toOption)
    check((a: Int, b: Int) => Try(a / b).map(10 / _).recover { case _: ArithmeticException => 7 }.get)
    check((a: Int, b: Int) => Try(Math.floorDiv(a, b)) match { case Success(n) => n; case Failure(_) => 0 })
    check((a: Int, b: Int) => Try(a / b).filter(_ > 0).orElse(Try(b / a)).getOrElse(-1))
    check((n: Int) => (if (n > 0) Right(n) else Left("low")).map(_ + 1).fold(_.length, identity))
    check((a: Int, b: Int) => Try(a / b).toEither.isRight)
  }
}
