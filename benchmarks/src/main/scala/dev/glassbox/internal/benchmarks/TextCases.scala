package dev.glassbox.internal.benchmarks

import scala.util.Try

import org.apache.spark.sql.api.java.UDF1
import org.apache.spark.sql.functions.udf
import org.apache.spark.sql.types.StringType

object TextCases extends Family("text") {
  private val ProductId = "/product/(\\d+)".r

  private class MaskPhone extends UDF1[String, String] {
    override def call(phone: String): String =
      if (phone == null || phone.length < 4) phone else "***-" + phone.substring(phone.length - 4)
  }

  def cases: Seq[Case] = {
    val regions = Map("KR" -> "Asia", "JP" -> "Asia", "DE" -> "Europe", "FR" -> "Europe", "US" -> "America")
    Seq(
      projection("prefix", "url")(
        udf((url: String) => url != null && url.startsWith("https://shop.")),
        "url IS NOT NULL AND startswith(url, 'https://shop.')"),
      projection("email-domain", "email")(
        udf((email: String) => email.substring(email.indexOf('@') + 1).toLowerCase),
        "lower(substring_index(email, '@', -1))"),
      projection("clean-name", "name")(
        udf((name: String) => Option(name).map(_.trim.toUpperCase).getOrElse("UNKNOWN")),
        "coalesce(upper(trim(name)), 'UNKNOWN')"),
      projection("split", "url")(udf((url: String) => url.split("/")(3)), "split_part(url, '/', 4)"),
      projection("interpolate", "country", "quantity")(
        udf((country: String, quantity: Int) => s"$country-$quantity"),
        "concat(country, '-', quantity)"),
      projection("parse-number", "reading")(
        udf((reading: String) => Try(reading.trim.toInt).toOption),
        "try_cast(reading AS int)"),
      projection("replace-all", "phone")(
        udf((phone: String) => phone.replaceAll("[^0-9]", "")),
        "regexp_replace(phone, '[^0-9]', '')"),
      projection("regex-group", "url")(
        udf((url: String) => ProductId.findFirstMatchIn(url).map(_.group(1)).getOrElse("")),
        "regexp_extract(url, '/product/([0-9]+)', 1)"),
      projection("lookup", "country")(
        udf((country: String) => regions.getOrElse(country, "Other")),
        """CASE WHEN country IN ('KR', 'JP') THEN 'Asia' WHEN country IN ('DE', 'FR') THEN 'Europe'
          |WHEN country = 'US' THEN 'America' ELSE 'Other' END""".stripMargin),
      projection("java-mask", "phone")(
        udf(new MaskPhone, StringType),
        "if(length(phone) < 4, phone, concat('***-', right(phone, 4)))"))
  }
}
