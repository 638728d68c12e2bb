package dev.glassbox.internal.collections

import scala.collection.JavaConverters._
import scala.collection.mutable

import org.apache.spark.sql.Row
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

case class Rule(word: String, weight: Int)

object Tables {
  val names: Map[Int, String] = Map(1 -> "one", 2 -> "two")
  val words: Set[String] = Set("a", "b", "abc", "", "x", "y")
}

class CapturedAndRowTest extends ScalaDifferential {
  @Test def smallTablesBecomeConstants(): Unit = {
    val rates = Map("a" -> 1.5, "" -> 2.0, "abc" -> 3.0, "x" -> 0.0, "한글" -> 4.0)
    val codes = Set(1, 2, 3)
    val words = Seq("a", "abc")
    val flags = Map(1L -> true, 2L -> false)
    check((s: String) => rates.getOrElse(s, -1.0), without("CapturedLookup"))
    check((s: String) => rates(s), without("CapturedLookup"))
    check((n: Int) => codes(n), without("CapturedLookup"))
    check((n: Long) => flags.get(n), without("CapturedLookup"))
    check((s: String) => words.contains(s), without("CapturedLookup"))
    check((s: String) => words.exists(s.contains), without("CapturedLookup"))
    check((s: String) => words.indexOf(s))
  }

  @Test def largeTables(): Unit = {
    val names = (0 until 40).map(i => "a" * i -> i.toString).toMap
    val numbers = (0 until 100).map(i => i -> i * 0.5).toMap
    val stop = names.keySet
    val list = (0 until 50).map(_.toString).toList
    check((s: String) => names.get(s))
    check((n: Int) => numbers.getOrElse(n, 0.0) + numbers.size)
    check((xs: Seq[String]) => xs.filterNot(stop))
    check((s: String) => (list.contains(s), list.indexOf(s), list.count(s.contains)))
    check((n: Int) => list(n) + list.drop(n).take(2).mkString, small())
    check((s: String) => names.filter(_._1.length < s.length).values.toList)
    check((xs: Set[String]) => (xs.intersect(stop).size, (xs -- stop).size))
  }

  @Test def tablesOfUpToAThousandKeysBecomeConstants(): Unit = {
    val names = (0 until 997).map(i => i.toString -> s"v$i").toMap ++ Map("" -> "", "a" -> 0xd800.toChar.toString, "한글" -> "b")
    val zeros = (-50 until 50).map(i => i -> i * 0.0).toMap.withDefaultValue(Double.NaN)
    val longs: Set[Any] = (-50L until 50L).toSet
    val withNull = names.keySet.take(50) + null
    check((s: String) => names.get(s), without("CapturedLookup"))
    check((n: Long) => longs(n), without("CapturedLookup"))
    check((n: Int) => zeros(n))
    check((n: Int) => (longs(n), longs(n.toDouble), longs(n.toChar), longs(if (n > 0) n.toLong else n.toString)))
    check((s: String) => withNull(s))
  }

  @Test def longTextsAreNotCopiedIntoTheKernel(): Unit = {
    val pages = (0 until 40).map(i => "a" * i -> ("p" * 3000 + i)).toMap
    val keys = pages.values.toSet
    check((s: String) => pages.get(s).map(_.takeRight(3)), without("Table"))
    check((s: String) => keys(s), also(0, keys.head), without("IndexIn"))
  }

  @Test def tablesOfObjects(): Unit = {
    val rules = List(Rule("a", 1), Rule("b", 2))
    val pairs = Map(("a", 1) -> (2, "x"), ("", 0) -> (3, "y"))
    val nested = Map("a" -> Seq("b", "c"), "" -> Nil)
    val sets = Map("a" -> Set(1, 2))
    val deep = Map("a" -> Map("b" -> 1), "" -> Map("" -> 2))
    check((s: String) => rules.filter(r => s.contains(r.word)).map(_.weight).sum)
    check((s: String, n: Int) => pairs.get((s, n)).map(_._2), small())
    check((s: String) => nested.getOrElse(s, Nil).map(_.toUpperCase))
    check((s: String) => nested.collectFirst { case (k, v) if v.contains(s) => k })
    check((s: String) => sets.getOrElse(s, Set.empty[Int]).count(_ > 1) + sets("a").mkString)
    check((s: String) => deep("a").exists(_._1 == s) || deep("a").contains(s) || sets("a")(s.length))
    check((s: String) => deep.get(s).flatMap(_.get(s)))
    check((s: String) => sets("a").map(_ % 1 + s.length).sum + sets("a").filter(_ > s.length).size)
    check((s: String) => deep("a").filter(_._1 != s).size + deep("").map(_._2).sum)
  }

  @Test def defaultsStaticsAndMutables(): Unit = {
    val lenient = Map("a" -> 1).withDefaultValue(9)
    val counts = mutable.Map("a" -> 1, "" -> 2)
    val buffer = mutable.ArrayBuffer(1, 2, 3)
    val array = Array("a", "abc")
    check((s: String) => lenient(s))
    check((s: String) => counts.getOrElse(s, 0))
    check((n: Int) => (buffer.contains(n), buffer.map(_ * n).toList, buffer.indexOf(n)))
    check((s: String) => (array.contains(s), array.filter(s.startsWith), array.indexOf(s)))
    check((n: Int) => Tables.names.get(n))
    check((s: String) => s.split(" ").count(Tables.words.contains))
    check((s: String) => { counts(s) = 1; 0 }, declined("changes"))
  }

  @Test def converters(): Unit = {
    val table = new java.util.HashMap[String, Int](Map("a" -> 1, "b" -> 2).asJava)
    check((xs: Seq[String]) => xs.asJava.asScala.map(_ + "!").toList)
    check((m: Map[String, Int], k: String) => m.asJava.containsKey(k))
    check((s: String) => (table.asScala.get(s), table.keySet.asScala.size, table.values.asScala.sum))
    check((xs: Seq[Int]) => xs.asJava.iterator.asScala.sum)
  }

  @Test def aJavaListAsScala(): Unit = {
    val words = new java.util.ArrayList[String](Seq("a", "abc").asJava)
    check((s: String) => words.asScala.toSeq.filter(s.contains))
    check((s: String) => words.asScala.map(_ + s).toSeq)
    check((s: String) => java.util.Arrays.asList(s, "b").asScala.toSeq)
    check((xs: Seq[Int]) => new java.util.ArrayList(xs.asJava).asScala.filter(_ > 0).toSeq.reverse)
    check((xs: Seq[Int]) => xs.toBuffer.asJava.asScala.toSeq)
    check((xs: Seq[Int]) => (xs.asJava.asScala.toList, xs.asJava.asScala.toArray, xs.asJava.asScala.toSet))
    check((xs: Seq[Int]) => (xs.asJava.asScala.toSeq.isInstanceOf[List[_]], (xs.asJava.asScala: Any).isInstanceOf[List[_]]))
  }

  @Test def rows(): Unit = {
    val struct = "struct<a:int,b:string,c:double>"
    check((r: Row) => r.getAs[String]("b") + r.getAs[Int]("a"), types(s"$struct -> string"))
    check((r: Row) => if (r.isNullAt(0)) r.getDouble(2) else r.getInt(0), types(s"$struct -> double"))
    check((r: Row) => r.getLong(0), types(s"struct<a:bigint> -> bigint"))
    check((r: Row, i: Int) => String.valueOf(r.get(i)), types(s"$struct, int -> string"), small())
    check((r: Row, f: String) => r.fieldIndex(f), types(s"$struct, string -> int"), also(1, "b", "c"))
    check((r: Row) => r.mkString + r.mkString("|") + r + r.size + r.anyNull, types(s"$struct -> string"))
    check((r: Row) => r.toSeq.count(_ != null), types(s"$struct -> int"))
    check((r: Row) => r.schema.fieldNames.mkString + r.schema.size + r.schema.fieldIndex("b"), types(s"$struct -> string"))
    check((r: Row) => r.getValuesMap[Any](Seq("a", "b")).mkString, types(s"$struct -> string"))
    check((r: Row) => r match { case Row(a: Int, b: String, _) => b + a; case _ => "" }, types(s"$struct -> string"))
    check((r: Row) => Row(r.getString(1), r(0)), types(s"$struct -> struct<x:string,y:int>"))
    check((r: Row) => Row.fromSeq(r.toSeq :+ 1), types(s"$struct -> struct<a:int,b:string,c:double,d:int>"))
    check((rs: Seq[Row]) => rs.map(r => r.getInt(0) * r.getDouble(2)).max, types(s"array<$struct> -> double"))
    check((rs: Seq[Row]) => rs.sortBy(_.getInt(0)).map(_.getString(1)), types(s"array<$struct> -> array<string>"))
    check(
      (r: Row) => s"${r.getBoolean(0)}${r.getByte(1)}${r.getShort(2)}${r.getFloat(3)}",
      types("struct<a:boolean,b:tinyint,c:smallint,d:float> -> string"))
    check(
      (r: Row) => r.getSeq[Int](0).sum + r.getList[Int](0).size + r.getStruct(2).getInt(0),
      types("struct<a:array<int>,m:map<string,int>,s:struct<x:int>> -> int"))
    check(
      (r: Row) => r.getMap[String, Int](0).getOrElse("a", 0) + r.getJavaMap[String, Int](0).size,
      types("struct<m:map<string,int>> -> int"))
    check(
      (r: Row) => Row(r.getDecimal(0), r.getDate(1), r.getTimestamp(2)),
      types("struct<a:decimal(9,2),b:date,c:timestamp> -> struct<a:decimal(9,2),b:date,c:timestamp>"),
      mayReplay)
    check(
      (r: Row) => Row(r.getLocalDate(0), r.getInstant(1)),
      types("struct<b:date,c:timestamp> -> struct<b:date,c:timestamp>"),
      javaTime)
  }
}
