package dev.glassbox.it

import java.sql.{Date, Timestamp}
import java.time.LocalDate

import scala.reflect.runtime.universe.TypeTag
import scala.tools.reflect.{ToolBox, ToolBoxError}

import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.defineMacros._
import org.apache.spark.sql.sqlmacros.registered_macros
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

object MacrosTest {
  private def spark = SparkSuite.spark

  case class Box(width: Int, height: Int)

  def basics(): Unit = {
    val bonus = 7
    spark.registerMacro("same", spark.udm((n: java.lang.Integer) => n))
    spark.registerMacro("locals", spark.udm { (n: Int) => val steps = Array(3, -9); val low = steps(1); n * Math.abs(low) + bonus })
    spark.registerMacro("versioned", spark.udm((n: Int) => n - org.apache.spark.SPARK_VERSION.length))
    spark.registerMacro("shout", spark.udm((s: String) => if (s == null) -1 else (s * 2).toUpperCase.trim.substring(2).indexOf("N")))
    spark.registerMacro("flip", spark.udm((pair: (Long, String)) => pair._2 -> pair._1))
    spark.registerMacro("ends", spark.udm((t: (Float, Double, Int, Long)) => (t._1 + t._2, t._4 - t._3)))
    spark.registerMacro("turn", spark.udm((box: Box) => Box(box.height, box.width * box.height)))
    spark.registerMacro("pick", spark.udm { (n: Int) => val both = Array(n, 40); both(n % 2) + both.length })
    spark.registerMacro("arrays", spark.udm { (s: String, n: Int) =>
      val words = Array(Array("b" + s, "a"), Array.fill(n % 3)("c")).flatten
      (words.distinct.reverse.slice(0, 2) ++ words.intersect(Array("a")), words.zip(words), words.mkString("/"), words.max, words.size)
    })
    spark.registerMacro("rates", spark.udm { (n: Int) => val table = Map(1 -> n, 2 -> n * n) ++ Map(3 -> 0); (table(2) - table(1), table) })
    spark.registerMacro("dated", spark.udm { (day: Date, n: Long) =>
      (LocalDate.of(2020, 2, 1 + (n % 29).toInt), new Timestamp(day.getTime + n), new Date(n * 86400000L).before(day))
    })
    spark.registerMacro("taxed", spark.udm((price: BigDecimal) => (price * BigDecimal("1.19") - 2).abs.setScale(2, BigDecimal.RoundingMode.HALF_UP)))
    spark.registerMacro("javaTaxed", spark.udm((price: java.math.BigDecimal) => price.add(price.movePointLeft(1))))
    spark.registerMacro("grade", spark.udm { (n: Int) =>
      val band = if (n > 90 || n == 3) "high" else if (n > 30 && n % 2 == 0) "even" else "low"
      val box = (band, n % 4) match { case ("high", _) => Box(1, 1) case (_, 0) => Box(n, 0) case _ => Box(2, n) }
      box match { case Box(1, 1) => 0.5 case Box(w, 0) if w > 50 => 1.5 case _ => math.sqrt(box.height) }
    })
  }

  def arities(): Unit = {
    spark.registerMacro("of1", spark.udm((a: Int) => a))
    spark.registerMacro("of2", spark.udm((a: Int, b: Int) => a - b))
    spark.registerMacro("of3", spark.udm((a: Int, b: Int, c: Int) => a - b + c))
    spark.registerMacro("of4", spark.udm((a: Int, b: Int, c: Int, d: Int) => a - b + c - d))
    spark.registerMacro("of5", spark.udm((a: Int, b: Int, c: Int, d: Int, e: Int) => a - b + c - d + e))
    spark.registerMacro("of6", spark.udm((a: Int, b: Int, c: Int, d: Int, e: Int, f: Int) => a - b + c - d + e - f))
    spark.registerMacro("of7", spark.udm((a: Int, b: Int, c: Int, d: Int, e: Int, f: Int, g: Int) => a - b + c - d + e - f + g))
    spark.registerMacro("of8", spark.udm((a: Int, b: Int, c: Int, d: Int, e: Int, f: Int, g: Int, h: Int) => a - b + c - d + e - f + g - h))
    spark.registerMacro("of9", spark.udm((a: Int, b: Int, c: Int, d: Int, e: Int, f: Int, g: Int, h: Int, i: Int) => a - b + c - d + e - f + g - h + i))
    spark.registerMacro("of10", spark.udm { (a: Int, b: Int, c: Int, d: Int, e: Int, f: Int, g: Int, h: Int, i: Int, j: Int) =>
      (registered_macros.of9(a, b, c, d, e, f, g, h, i): Int) - j
    })
  }

  def shift(session: SparkSession, by: Int): Unit = session.registerMacro("shift", session.udm((i: Int) => i + by))

  def doubled(session: SparkSession): Unit =
    session.registerMacro("doubled", session.udm { (i: Int) => val shifted: Int = registered_macros.shift(i); shifted * 2 })

  private def half(x: Double) = x / 2

  private def generic[A: TypeTag](name: String, f: A => String): Unit = {
    spark.registerMacro("inner", spark.udm(f))
    spark.registerMacro(name, spark.udm((a: A) => (registered_macros.inner(a): String) + "!"))
  }

  def nested(): Unit = {
    shift(spark, 2)
    doubled(spark)
    spark.registerMacro("half", spark.udm(half _))
    spark.registerMacro("share", spark.udm((i: Int) => 600 / i))
    spark.registerMacro("square", spark.udm((n: Int) => Box(n, n)))
    spark.registerMacro("total", spark.udm((ns: Seq[Int]) => ns.sum))
    spark.registerMacro("widened", spark.udm { (i: Int) => val a: Long = registered_macros.shift(i); val b: Double = registered_macros.HALF(i); a * 1000000000 + b })
    spark.registerMacro("chained", spark.udm((i: Int) => registered_macros.half(registered_macros.doubled(i)): Double))
    spark.registerMacro("branched", spark.udm { (i: Int) =>
      val first = if (i > 9) registered_macros.shift(i) else 0
      i % 2 match { case 0 => registered_macros.doubled(first) case _ => first }
    })
    spark.registerMacro("looped", spark.udm { (ns: Seq[Int]) =>
      val areas = ns.toList.map { n => val Box(w, h) = registered_macros.square(n): Box; w * h }
      registered_macros.total(areas): Int
    })
    spark.registerMacro("placed", spark.udm { (i: Int) =>
      def twice(n: Int): Long = registered_macros.doubled(n)
      var sum = half(registered_macros.shift(i))
      sum = if (i > 5) { val next = sum + 1; registered_macros.half(next) } else registered_macros.half(-1)
      val safe = try registered_macros.share(i - 9) catch { case _: ArithmeticException => 1 }
      sum + twice(i) + safe + Option.empty[Int].getOrElse[Int](registered_macros.shift(0)) + Seq[Int](1, registered_macros.shift(1)).sum
    })
    generic("exclaimed", (n: Long) => "#" + n)
    spark.registerMacro("failing", spark.udm((i: Int) => registered_macros.share(i): Int))
    spark.registerMacro("noisy", spark.udm((i: Int) => try 600 / (i - 9) catch { case e: ArithmeticException => if (e.getMessage == "") 0 else 4 }))
    spark.registerMacro("replayed", spark.udm((i: Int) => (registered_macros.noisy(i): Int) + 1))
  }

  def mistakes: Seq[(String, () => Any)] = Seq(
    "missing is not a macro of this session" -> (() => spark.udm((i: Int) => registered_macros.missing(i): Int)),
    "shift is (Int) => Int, but argument 1 has the type Long" -> (() => spark.udm((i: Long) => registered_macros.shift(i): Int)),
    "but argument 1 has the type Double" -> (() => spark.udm((i: Int) => registered_macros.shift(registered_macros.half(i)): Int)),
    "Seq[Int]) => Int, but argument 1" -> (() => spark.udm((s: Seq[String]) => registered_macros.total(s): Int)),
    "but its result is taken as Short" -> (() => spark.udm((i: Int) => registered_macros.shift(i): Short)),
    "too many arguments" -> (() => spark.udm((i: Int) => registered_macros.shift(i, i): Int)),
    "too few arguments" -> (() => spark.udm((i: Int) => registered_macros.shift(): Int)))
}

/** Programs written for Spark SQL Macros. */
class MacrosTest extends PushdownSuite {
  private def ofAge(age: Int, calls: String*) = people.where(s"age = $age").selectExpr(calls: _*).head().toSeq.toList

  @Test def eachKindOfFunctionIsTranslated(): Unit = {
    MacrosTest.basics()
    assertTranslated(people.selectExpr("same(age)", "locals(age)", "versioned(age)", "shout(name)", "flip((id, name))",
      "ends((float(score), score, int(id), id))", "turn(named_struct('width', int(id), 'height', 3))", "pick(age)", "arrays(name, age)",
      "rates(age)", "dated(date_from_unix_date(int(id) * 400), id)", "taxed(cast(score as decimal(9, 3)))",
      "javaTaxed(cast(score as decimal(9, 3)))", "grade(age)"))
  }

  @Test def takesOneToTenArguments(): Unit = {
    MacrosTest.arities()
    val calls = (1 to 10).map(n => (1 to n).map(_ + " * age").mkString(s"of$n(", ", ", ")"))
    assertTranslated(people.selectExpr(calls: _*))
    assertEquals(List(3, -3, 6, -6, 9, -9, 12, -12, 15, -15), ofAge(3, calls: _*))
  }

  @Test def aFunctionMeansWhatItMeansInScala(): Unit = {
    MacrosTest.shift(spark, Int.MaxValue)
    withSettings("spark.sql.ansi.enabled" -> "true")(assertEquals(List(Int.MinValue + 2), ofAge(3, "shift(age)")))
  }

  @Test def aFilterIsDerivedThroughANestedMacro(): Unit = {
    MacrosTest.nested()
    val query = assertTranslated(spark.sql("SELECT * FROM people WHERE doubled(age) > 30"))
    assertTrue(scan(query).metadata("PushedFilters").contains("GreaterThan(age,13)"), () => plan(query))
    assertEquals(List("native"), report(query).map(_.status))
  }

  @Test def nestedMacrosAreTranslated(): Unit = {
    MacrosTest.nested()
    val calls = Seq("doubled(age)", "widened(age)", "chained(age)", "branched(age)", "looped(marks)", "placed(age)", "exclaimed(id)", "replayed(age)")
    assertTranslated(people.selectExpr(calls: _*))
    assertEquals(List[Any](22, 11000000004.5, 11.0, 0, 14, 32.25, "#3!", 5), ofAge(9, calls: _*))
    assertEquals(List(32), ofAge(12, "branched(age)"))
    assertSameFailure(people.selectExpr("failing(age)"))
  }

  @Test def aNameIsBoundWhenItsCallerIsMade(): Unit = {
    MacrosTest.nested()
    MacrosTest.shift(spark, 100)
    assertEquals(List(103, 10), ofAge(3, "shift(age)", "doubled(age)"))
    MacrosTest.doubled(spark)
    assertEquals(List(206), ofAge(3, "doubled(age)"))
  }

  @Test def eachSessionHasItsOwnMacros(): Unit = {
    MacrosTest.nested()
    val other = spark.newSession()
    assertThrows(classOf[IllegalArgumentException], () => MacrosTest.doubled(other))
    MacrosTest.shift(other, 50)
    MacrosTest.doubled(other)
    assertEquals(List(4, 100), List(spark, other).map(_.sql("SELECT doubled(int(id)) FROM range(1)").head().get(0)))
  }

  @Test def aWrongNameOrTypeFailsAtOnce(): Unit = {
    MacrosTest.nested()
    for ((expected, define) <- MacrosTest.mistakes) {
      val message = assertThrows(classOf[IllegalArgumentException], () => define()).getMessage
      assertTrue(message.contains(expected), message)
    }
  }

  @Test def aCallThatCannotBeBoundDoesNotCompile(): Unit = {
    val compiler = scala.reflect.runtime.currentMirror.mkToolBox()
    val start = "import org.apache.spark.sql.defineMacros._, org.apache.spark.sql.sqlmacros.registered_macros; (spark: org.apache.spark.sql.SparkSession) => "
    for ((code, expected) <- Seq(
        "spark.udm((i: Int) => registered_macros.shift(i))" -> "give the type of this macro's result",
        "(i: Int) => registered_macros.shift(i): Int" -> "inside spark.udm")) {
      val message = assertThrows(classOf[ToolBoxError], () => compiler.compile(compiler.parse(start + code))).getMessage
      assertTrue(message.contains(expected), message)
    }
  }
}
