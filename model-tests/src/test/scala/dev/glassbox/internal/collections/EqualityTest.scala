package dev.glassbox.internal.collections

import scala.collection.JavaConverters._
import scala.util.Try

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

/** Its hash is still the generated one, of both fields. */
case class Customer(id: Int, name: String) {
  override def equals(other: Any): Boolean = other match {
    case Customer(otherId, _) => id == otherId
    case _ => false
  }
}

final class Parity(val n: Int) {
  override def equals(other: Any): Boolean = other match {
    case that: Parity => hashCode == that.hashCode
    case _ => false
  }

  override def hashCode: Int = n & 1
}

/** Where a collection finds an element by more, or by less, than `==`. */
class EqualityTest extends ScalaDifferential {
  @Test def aHashDisagreesWithEquals(): Unit = {
    def differ = mayReplay("hashes differ")
    check((n: Int) => Seq(Customer(n, "a"), Customer(1, "b")).distinct.size, differ)
    check((n: Int) => Set(Customer(n, "a"), Customer(1, "b")).size, differ)
    check((n: Int) => Set(Option(Customer(1, "a"))).contains(Some(Customer(n, "b"))), differ)
    check((n: Int) => Seq(Customer(n, "a"), Customer(1, "b")).groupBy(identity).size, differ)
    check((n: Int) => Seq(Customer(n, "a"), Customer(1, "b")).asJava.stream.distinct.count, differ)
  }

  @Test def aHashAgreesWithEquals(): Unit = {
    check((xs: Seq[Int]) => xs.map(new Parity(_)).distinct.map(_.n))
    check((xs: Seq[Int]) => xs.map(new Parity(_)).toSet.size)
    check((n: Int) => (0 until 100).map(i => Rule("a", i + n)).toSet.size, without("written by hand"))
  }

  @Test def aRangeCastsWhatItLooksFor(): Unit = {
    def another = mayReplay("another class")
    check((n: Int) => (1L to 5L).contains(n), another)
    check((n: Int) => (1L to 5L).reverse.indexOf(n: Any), another)
    check((n: Int) => ('a' to 'z').contains(n: Any), also(0, 97), another)
    check((n: java.lang.Long) => (0L to 5L).contains(n: Any), another)
    check((n: Long) => (1L to 5L).toIndexedSeq.contains(n))
  }

  @Test def aPartOfAJavaMapComparesAsJavaDoes(): Unit = {
    val table = new java.util.HashMap[Any, Int]
    table.put(1L, 2)
    check((n: Int) => table.asScala.filter(_._2 > 0).contains(n), mayReplay("two forms"))
  }

  @Test def aSumKeepsTheScaleOfItsTerms(): Unit =
    check((n: Int) => Seq(BigDecimal(if (n > 0) "1E+3" else "1.50") * n).sum.toString, mayReplay("adds up"))

  @Test def aSetLacksWhatItRefuses(): Unit = {
    val sorted = new java.util.TreeSet[String](Seq("a").asJava)
    check((s: String) => Try(sorted.equals(java.util.Collections.singleton(s))).getOrElse(true), mayReplay())
  }
}
