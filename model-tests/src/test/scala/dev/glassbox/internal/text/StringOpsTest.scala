package dev.glassbox.internal.text

import scala.util.Try

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class StringOpsTest extends ScalaDifferential {
  private val numbers = also(0, "7", "-128", "40000", "3000000000", "1.5e1", "True", "falſe")
  private val lines = also(0, "a\r\nb\fc\rd\n", "  |a\n\t|b\r #c", "\n", "x\r\n")

  @Test def parses(): Unit = {
    check((s: String) => Try(s.toByte).toOption, numbers)
    check((s: String) => Try(s.toShort).toOption, numbers)
    check((s: String) => Try(s.toInt).getOrElse(-1), numbers)
    check((s: String) => s.toLong, numbers)
    check((s: String) => Try(s.toFloat).toOption, numbers)
    check((s: String) => try s.toDouble catch { case _: NumberFormatException => 0.0 }, numbers)
    check((s: String) => Try(s.toBoolean).toOption, numbers)
  }

  @Test def slices(): Unit = {
    check((s: String, n: Int) => s.take(n))
    check((s: String, n: Int) => s.drop(n) + "|" + s.takeRight(n) + "|" + s.dropRight(n))
    check((s: String, from: Int, until: Int) => s.slice(from, until), small())
    check((s: String, n: Int) => s.splitAt(n), small())
    check((s: String) => if (s.nonEmpty) s.head + s.tail + s.init + s.last + s(0) else "")
    check((s: String, t: String) => s.stripPrefix(t).stripSuffix(t))
    check((s: String) => s.takeWhile(_ != ' ') + "|" + s.dropWhile(_.isLetter))
    check((s: String) => s.span(_.isLetterOrDigit))
  }

  @Test def edits(): Unit = {
    check((s: String) => s.capitalize, also(0, "ǅx", "éa", "ßa"))
    check((s: String) => s.reverse)
    check((s: String, n: Int) => s * n, small())
    check((s: String, n: Int) => s.padTo(n, '.'), small())
    check((s: String) => s.filter(_.isDigit) + s.filterNot(_.isWhitespace))
    check((s: String) => s.map(c => if (c.isLower) c.toUpper else '*'))
    check((s: String) => s.flatMap(c => if (c.isUpper) "_" + c.toLower else c.toString))
    check((s: String) => s.sorted + s.distinct + s.intersect("abc") + s.diff("l") + s.mkString)
    check((s: String) => s.collect { case c if c.isLetter => c.toUpper })
    check((s: String, t: String) => s ++ t)
    check((s: String) => ('<' +: s :+ '>') ++ Iterator('a', 'b'))
    check((s: String, i: Int) => s.updated(i, 'é'), small())
    check((s: String, t: String) => s.replaceAllLiterally(t, "$"))
  }

  @Test def readsAsASequence(): Unit = {
    check((s: String) => (s.count(_ == 'a'), s.forall(_.isLetter), s.exists(_.isDigit)))
    check((s: String) => (s.contains('a'), s.indexWhere(_.isUpper), s.size))
    check((s: String) => s.map(_.asDigit).sum)
    check((s: String) => s.zipWithIndex.map { case (c, i) => c * i }.sum)
    check((s: String) => s.toSet.size)
    check((s: String) => s.toList.reverse.mkString("-") + s.mkString("."))
    check((s: String) => s.grouped(2).mkString(" ") + s.sliding(3).size)
    check((s: String) => s.foldLeft(0)((hash, c) => hash * 31 + c))
    check((s: String) => s.headOption.map(_.toString))
    check((s: String) => for (c <- s if c != ' ') yield c.toUpper)
    check((s: String) => for (c <- s if c != ' ' if c != 'a') yield c.toInt)
    check((s: String) => for (c <- s if c != ' '; n <- List(1, 2)) yield c * n)
    check((s: String) => { var sum = 0; for (c <- s if c.isDigit) sum += c; sum })
    check((s: String) => Option(s).map(_.toSeq.toString))
    check((s: String, t: String) => (s < t, s <= t, s > t, s >= t, s.compare(t)))
  }

  @Test def splits(): Unit = {
    check((s: String) => s.split(' '))
    check((s: String) => s.split(Array(' ', '.', 'a', 'é')))
    check((s: String) => s.linesIterator.toList, lines)
    check((s: String) => s.linesWithSeparators.toList, lines)
    check((s: String) => s.stripLineEnd + s.stripMargin + s.stripMargin('#'), lines)
  }

  @Test def formats(): Unit = {
    check((s: String, n: Int, x: Double) => s"$s has $n of\t$x" + raw"\n$n")
    check((s: String, n: Int, x: Double) => f"$s%-5s $n%03d $x%.2f", without("FormatCall"))
    check((x: Double) => "%,.1f".format(x) + "%.3f".formatLocal(java.util.Locale.GERMANY, x))
    check((x: Long) => "%.1f %d".format(BigDecimal(x), BigInt(x)))
    check((b: Array[Byte]) => b.map("%02x".format(_)).mkString)
    check { (s: String) =>
      val context = StringContext("a\\t", "b")
      context.s(s) + context.raw(s)
    }
    check((s: String) => StringContext("a", s).parts.mkString)
  }

  @Test def knowsTheClassesOfItsStandIns(): Unit = {
    val describe = (value: Any) => value.isInstanceOf[Product] + " " + value.isInstanceOf[Runnable]
    check((s: String) => describe(StringContext(s)) + describe(augmentString(s)))
    check((s: String) => describe(s.withFilter(_.isDigit)) + describe("a".r.findAllIn(s)), mayReplay("null"))
  }

  @Test def buildsWithScalasBuilder(): Unit = {
    check { (s: String) =>
      val result = new StringBuilder
      for (c <- s) if (c.isLetter) result += c else result ++= "<>"
      result.append(s.length).append('!').toString
    }
    check { (s: String) =>
      val result = new StringBuilder(s)
      if (result.nonEmpty && result.last == 'c') result.setLength(result.length - 1)
      result.insert(0, "x").reverse.result() + result.mkString
    }
    check((s: String) => s.foldLeft(new StringBuilder)((all, c) => all.append(c).append(c)).toString)
  }
}
