package dev.glassbox.internal.text

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class NewerStringOpsTest extends ScalaDifferential {
  private val numbers =
    also(0, "7", "+", "-128", "40000", "3000000000", "1.5e1", "0x1p3", "0x1", "-NaN", "1e", "True")

  @Test def parsesToOptions(): Unit = {
    check((s: String) => (s.toByteOption, s.toShortOption, s.toIntOption, s.toLongOption), numbers)
    check((s: String) => (s.toFloatOption, s.toDoubleOption, s.toBooleanOption), numbers)
  }

  @Test def matches(): Unit =
    check((s: String) => ("[a-z]+".r.matches(s), "\\d".r.unanchored.matches(s)))
}
