package dev.glassbox.internal.collections

import scala.collection.JavaConverters._
import scala.collection.immutable.ListMap
import scala.collection.mutable

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

object Pairs {
  def of(digits: String): List[(Char, Int)] = digits.toList.zipWithIndex
}

/** The keys of a map and its lazy views, whose classes depend on the map's. */
class MapViewTest extends ScalaDifferential {
  private def digits = inputs(0, "", "1", "21", "753128")

  @Test def aViewTestsAKeyThatIsAbsent(): Unit = {
    check((s: String) => Map("a" -> 1).filterKeys(_.nonEmpty).get(s))
    check((s: String) => Map("1" -> 1).filterKeys(_.toInt > 0).mapValues(_ + 1).contains(s))
    check((s: String) => {
      val sorted = new java.util.TreeMap[String, Int]
      sorted.put("a", 1)
      sorted.asScala.mapValues(_ + 1).get(s)
    })
  }

  @Test def theKeySetOfAViewIsASet(): Unit =
    check((n: Int) => Map(1 -> n, 2 -> n).mapValues(_ + 1).keySet.map(_ / 9).size)

  @Test def theKeysOfAListMapMayBeAList(): Unit = {
    val captured = ListMap(1 -> 1, 2 -> 2)
    check((n: Int) => ListMap(1 -> n, 2 -> n).keys.map(_ / 9).size)
    check((n: Int) => ListMap(1 -> n, 2 -> n).withDefaultValue(0).keys.map(_ / 9).size)
    check((n: Int) => captured.keys.map(_ * n).size)
    check(
      (s: String) => { val more = ListMap(Pairs.of(s): _*); (if (s.length == 1) Map('a' -> 1) else Map.empty[Char, Int]) ++ more }.keys.map(_ / 99).size,
      digits,
      mayReplay())
  }

  @Test def keysKeepTheOrderOfTheirMap(): Unit = {
    check((s: String) => ListMap(Pairs.of(s): _*).keys.toSet.mkString, digits)
    check((s: String) => (ListMap(Pairs.of(s): _*).filterKeys(_ > '0').keySet.toSet - '9').mkString, digits, mayReplay())
  }

  @Test def keysAreHashedBeforeSomeAreTakenAway(): Unit =
    check(
      (s: String) => {
        val table = mutable.Map.empty[String, Int]
        s.foreach(digit => table(digit.toString) = 1)
        table.keySet.diff(Set("1", "2")).mkString
      },
      digits,
      mayReplay())

  @Test def capturedKeysHaveTheOrderOfTheTasksCopy(): Unit = {
    val keys = ListMap("753128".map(_.toString -> 1): _*).keySet
    check((s: String) => keys.mkString(s), digits)
  }

  @Test def aListMapWithADefaultMayMoveAKey(): Unit =
    check(
      (s: String) => (ListMap(Pairs.of(s): _*).withDefaultValue(0) ++ List('2' -> 9)).mkString,
      digits,
      mayReplay("replaces a key"))
}
