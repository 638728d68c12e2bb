package dev.glassbox.internal.benchmarks

import java.sql.{Date, Timestamp}
import java.text.SimpleDateFormat
import java.time.LocalDate
import java.time.format.DateTimeFormatter

import scala.math.BigDecimal.RoundingMode

import org.apache.spark.sql.functions.udf

object ValueCases extends Family("values") {
  def cases: Seq[Case] = Seq(
    projection("weekend", "day")(
      udf((day: Date) => day.toLocalDate.getDayOfWeek.getValue >= 6),
      "weekday(day) >= 5"),
    projection("parse-date", "dayText")(
      udf((text: String) => LocalDate.parse(text, DateTimeFormatter.ofPattern("dd/MM/yyyy")).getYear),
      "year(to_date(dayText, 'dd/MM/yyyy'))"),
    projection("format-time", "time")(
      udf((time: Timestamp) => new SimpleDateFormat("yyyy-MM-dd HH").format(time)),
      "date_format(time, 'yyyy-MM-dd HH')"),
    projection("decimal-tax", "amount")(
      udf((amount: BigDecimal) => (amount * BigDecimal("1.19")).setScale(2, RoundingMode.HALF_UP)),
      "cast(round(amount * 1.19, 2) AS decimal(38, 18))"))
}
