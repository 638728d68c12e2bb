package dev.glassbox.internal.text

import scala.util.matching.Regex

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

object KnownPatterns {
  val Pair: Regex = """([a-z]+)=(\d+)?""".r
  val Loose: Regex = """(\d+)""".r.unanchored
  val Named: Regex = new Regex("""(\w)=(?<digit>\d)""", "letter")
}

class ScalaRegexTest extends ScalaDifferential {
  import KnownPatterns._

  private val pairs = also(0, "a=1", "ab=", "x=12, 한글=3, y=4", "😀 k=9 m=", "a=1b=2")

  @Test def extracts(): Unit = {
    val captured = """(\w+) (\w+)""".r
    val classify = (s: String) =>
      s match {
        case Pair(key, value) => key + value
        case captured(_, second) => second
        case Loose(digits) => digits
        case _ => "none"
      }
    check(classify, pairs)
    check((s: String) => """(\d)""".r.unanchored.unapplySeq(s).map(_.mkString), pairs)
    check((s: String) => Pair.findFirstMatchIn(s).collect { case Pair(key, _) => key }, pairs)
    check((s: String) => Pair.findFirstMatchIn(s).collect { case Regex.Groups(k, _) => k }, pairs)
  }

  @Test def finds(): Unit = {
    check((s: String) => "[0-9]+".r.findFirstIn(s), pairs)
    check((s: String) => (Pair.findPrefixOf(s), Pair.findPrefixMatchOf(s).map(_.end)), pairs)
    check((s: String) => Pair.findFirstMatchIn(s).map(m => s"${m.before}|$m|${m.after}"), pairs)
    check((s: String) => Pair.findFirstMatchIn(s).map(m => m.source + m.matched + m.start), pairs)
    check((s: String) => Named.findFirstMatchIn(s).map(m => m.group("letter") + m.group("digit")), pairs)
    check((s: String) => "(\\d)".r("it").findFirstMatchIn(s).map(_.group("it")), pairs)
    check((s: String) => Pair.findAllIn(s).toList, pairs)
    check((s: String) => Pair.findAllIn(s).length, pairs)
    check((s: String) => Pair.findAllIn(s).matchData.map(_.group(1)).mkString(","), pairs)
    check((s: String) => Pair.findAllMatchIn(s).flatMap(_.subgroups).toSeq, pairs)
    check((s: String) => Pair.pattern.matcher(s).matches() + Pair.regex + Pair, pairs)
  }

  @Test def readsGroupsFromTheIterator(): Unit = {
    val keys = (s: String) => {
      val all = Pair.findAllIn(s)
      var result = ""
      while (all.hasNext) result += all.next() + all.group(1) + all.start
      result
    }
    check(keys, pairs)
    check((s: String) => Pair.findAllIn(s).group(1), pairs)
  }

  /** The model of a sequence has a private `start` of its own. */
  @Test def takesNoHelperOfAModelForAMethodOfTheLibrary(): Unit =
    check((s: String) => Pair.findAllIn(s).start(1), pairs, declined("MatchIterator.start"))

  @Test def replacesAndSplits(): Unit = {
    check((s: String) => Pair.replaceAllIn(s, "$2") + Pair.replaceFirstIn(s, ""), pairs)
    check((s: String) => Pair.replaceAllIn(s, m => m.group(1).toUpperCase + "$2"), pairs)
    check((s: String) => Pair.replaceSomeIn(s, m => Option(m.group(2))), pairs)
    check((s: String) => "[ =]".r.split(s), pairs)
    check((s: String, t: String) => Regex.quote(t).r.findFirstIn(s))
  }

  @Test def takesPatternsThatVary(): Unit = {
    val rules = List("^a".r -> "starts", "\\d$".r -> "ends")
    check((s: String) => rules.find(_._1.findFirstIn(s).isDefined).map(_._2), pairs)
    check((s: String, regex: String) => regex.r.findFirstIn(s), inputs(1, "a+", "\\s", "[", ""))
  }
}
