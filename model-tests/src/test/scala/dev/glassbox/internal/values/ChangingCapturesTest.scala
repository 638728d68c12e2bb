package dev.glassbox.internal.values

import java.sql.Timestamp
import java.text.DecimalFormat
import java.util.Date

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

/**
 * A replayed row changes a capture, and the rows after it must see that. The many
 * conditions make the planner think that row rare, so that it translates the rest.
 */
class ChangingCapturesTest extends ScalaDifferential {
  private def rows = inputs(0, 1, 2, 7, 3, 4)

  @Test def numberFormat(): Unit = {
    val format = new DecimalFormat("0.00")
    check(
      (x: Int) => {
        if (x > 5 && x < 9 && x % 2 == 1) format.setMaximumFractionDigits(0)
        format.format(x + 0.25)
      },
      rows,
      mayReplay("changes a number format"))
  }

  @Test def dates(): Unit = {
    val date = new Date(5)
    val timestamp = new Timestamp(5000)
    check(
      (x: Int) => {
        if (x > 2 && x < 20 && x % 2 == 1 && x % 3 == 1 && x % 5 == 2) {
          date.setTime(99)
          timestamp.setNanos(7000000)
        }
        date.getTime + timestamp.getTime + x
      },
      rows,
      mayReplay("setTime"))
  }
}
