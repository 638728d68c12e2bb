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
}
