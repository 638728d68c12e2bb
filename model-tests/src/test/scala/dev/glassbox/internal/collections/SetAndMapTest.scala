package dev.glassbox.internal.collections

import scala.collection.{immutable, mutable}
import scala.util.Try

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

/** Results are lists, or text, wherever the order of a set or a map can be seen. */
class SetAndMapTest extends ScalaDifferential {
  @Test def literals(): Unit = {
    check((s: String) => Set("a", "b", "").contains(s), without("Slots"))
    check((n: Int) => Set(1, 2, 3, 5, 8, 13)(n), without("Slots"))
    check((s: String) => Map("a" -> 1, "" -> 2).getOrElse(s, 0), without("Slots"))
    check((n: Int) => Map(1 -> "a", 2 -> "b", 1 -> "c").get(n), small())
    check((n: Int) => Map(1 -> "a", 2 -> "b", 3 -> "c", 4 -> "d", 5 -> "e").filter(_._1 > n).toList, small())
    check((a: Int, b: Int) => (Set(a, b, 1).size, immutable.HashSet(a, b, 1).toList), small())
    check((a: Int) => immutable.HashMap(a -> 1, 7 -> 2, 40 -> 3).toList)
  }

  @Test def sets(): Unit = {
    check((xs: Seq[String]) => xs.toSet.toList, mayReplay)
    check((xs: Set[Int]) => (xs.filter(_ % 3 == 0).toList, xs.map(_ % 4).toList, xs.toSeq))
    check((xs: Set[Int], x: Int) => ((xs + x).toList, (xs - x).toList, xs.toSet.size), small())
    check((xs: Set[Int]) => (xs.filter(_ > 9) + 1 + 2).toList)
    check((a: Set[Int], b: Set[Int]) => ((a & b).toList, (a diff b).toList, (a -- b).toList), small(), mayReplay("null"))
    check((a: Set[Int], b: Set[Int]) => ((a | b).toList, (a ++ b.filter(_ > 9)).toList), small(), mayReplay)
    check((a: Set[Int], b: Set[Int]) => (a.subsetOf(b), a == b, a.isEmpty), small(), mayReplay("null"))
    check((xs: Set[Int]) => (xs.take(3).toList, xs.partition(_ > 3)._1.toList, xs.headOption))
    check((xs: Seq[Int], keep: Set[Int]) => xs.filter(keep), small())
    check((xs: Seq[Int]) => xs.foldLeft(Set.empty[Int])((s, x) => if (s(x)) s - x else s + x).toList, small())
    check((xs: Seq[Double]) => xs.toSet.size, mayReplay)
  }

  @Test def lookups(): Unit = {
    check((m: Map[String, Int], k: String) => (m.get(k), m.getOrElse(k, -1), m.contains(k)))
    check((m: Map[Int, String], k: Int) => m(k), small())
    check((m: Map[Int, String], ks: Seq[Int]) => (ks.flatMap(m.get), ks.map(m.lift)), small())
    check((m: Map[Int, String], ks: Seq[Int]) => ks.collect(m), small())
    check((m: Map[Int, Int], k: Int) => (m.withDefaultValue(0)(k), m.isDefinedAt(k), m.size), small())
    check((m: Map[Int, Int], k: Int) => m.withDefaultValue(7).filter(_._2 > 0).updated(1, 1)(k), small())
    check(
      (m: Map[Int, Int]) => m.isEmpty || Try(m.withDefaultValue(7).take(1)(-9)).isSuccess,
      mayReplay("default"))
    check((a: Map[Int, Int], b: Map[Int, Int]) => (a == b, a == a, a.isEmpty), small())
  }

  @Test def maps(): Unit = {
    check((m: Map[String, Int]) => (m.toList, m.toSeq, m.mkString(";")), mayReplay)
    check((m: Map[Int, Int]) => (m.keys.toList, m.values.toList, m.keysIterator.toList, m.valuesIterator.sum))
    check((m: Map[Int, Int]) => (m.values.map(_ + 1).toSeq.toList, m.values.toSeq.sorted.toList))
    check((m: Map[Int, Int]) => (m.keySet.filter(_ > 3).toList, m.keys.map(_ % 3).toList), mayReplay)
    check((m: Map[Int, Int]) => m.map { case (k, v) => (k % 4, v) }.toList)
    check((m: Map[Int, Int]) => m.map { case (k, v) => k + v }.toList)
    check((m: Map[Int, Int]) => (m.filter(_._2 > 3).toList, m.filterNot(_._1 > 3).toList))
    check((m: Map[Int, Int]) => (for ((k, v) <- m if v > 0) yield (v, k)).toList)
    check((m: Map[Int, Int]) => (m.collect { case (k, v) if v > 3 => k -> v }.toList, m.flatMap(e => Some(e.swap)).toList))
    check((m: Map[Int, Int]) => (m.mapValues(_ + 1).toMap.toList, m.filterKeys(_ > 3).toMap.toList))
    check((m: Map[Int, Int], k: Int) => m.mapValues(100 / _).get(k), small(), mayReplay("lazy"))
    check((m: Map[Int, Int], k: Int) => ((m + (k -> 1)).toList, (m - k).toList, m.updated(k, 2).toMap.toList), small())
    check((a: Map[Int, Int], b: Map[Int, Int]) => (a ++ b).toList, small())
    check((m: Map[Int, Int]) => m.filter(_._1 > 0).transform(_ + _).toList, mayReplay)
    check((m: Map[Int, Int]) => immutable.ListMap(m.toSeq.sortBy(_._2): _*).take(6).filter(_._1 > 0).toList)
    check((ks: Seq[Int], vs: Seq[String]) => ks.zip(vs).toMap, small())
    check((xs: Seq[Int]) => xs.foldLeft(Map.empty[Int, Int])((m, x) => m + (x -> (m.getOrElse(x, 0) + 1))).toList, small())
  }

  @Test def groups(): Unit = {
    check((xs: Seq[Int]) => xs.groupBy(_ % 7).toList)
    check((xs: Seq[Int]) => xs.groupBy(identity).mapValues(_.size).maxBy(_._2)._1, small())
    check((xs: Array[Int]) => xs.groupBy(_ % 6).map { case (k, v) => k -> v.length }.toList)
    check((xs: Array[Int]) => (xs.groupBy(_ % 6).filter(_._1 > 0) + (9 -> xs)).toList)
    check((s: String) => s.split(" ").groupBy(identity).mapValues(_.length).toMap, mayReplay)
    check((xs: Seq[Int], k: Int) => xs.groupBy(x => (x % 2, x > 0)).get((k, true)), small())
  }

  @Test def mutableOnes(): Unit = {
    check({ (xs: Seq[Int]) =>
      val m = mutable.Map[Int, Int]().withDefaultValue(0)
      xs.foreach(m(_) += 1)
      m.toList
    }, small())
    check { (xs: Seq[Int]) =>
      val m = mutable.Map[Int, mutable.ArrayBuffer[Int]]()
      xs.foreach(x => m.getOrElseUpdate(x % 3, mutable.ArrayBuffer()) += x)
      m.toList.map(_._2.sum)
    }
    check { (xs: Seq[Int]) =>
      val m = new mutable.HashMap[Int, Int]
      for (x <- xs) { m.getOrElseUpdate(x, m.size); m.remove(x + 1); m += (x / 2 -> 1); m -= 3 }
      (m.toList, m.filter(_._2 > 1).toList, m.keySet.map(_ % 3).toList, m.mapValues(_ + 1).toMap.toList)
    }
    check { (xs: Seq[Long]) =>
      val seen = mutable.Set.empty[Long]
      (xs.filter(seen.add), seen.remove(1), seen.toList, seen.filter(_ > 2).toList)
    }
    check { (xs: Seq[Int]) =>
      val (m, s) = (mutable.LinkedHashMap[Int, Int](), mutable.LinkedHashSet(1))
      s ++= xs
      for (x <- xs) m.put(x, x)
      if (s.size > 20) s.clear()
      (m.toList, s.toList)
    }
    check { (xs: Seq[Int]) =>
      val (m, s) = (mutable.Map[Int, Int](), mutable.Set[Int]())
      for (x <- xs) { m(x) = x; s += x }
      (m.map { case (k, v) => (k * 3, v) }.toList, s.map(_ * 3).toList, s.toSet.toList, m.toMap.toList)
    }
    check { (x: Int) =>
      val (a, b, c) = (new mutable.HashSet[Int], new mutable.LinkedHashSet[Int], new mutable.LinkedHashMap[Int, Int])
      (a += x).size + (b += x).size + (c += (x -> x)).size
    }
  }
}
