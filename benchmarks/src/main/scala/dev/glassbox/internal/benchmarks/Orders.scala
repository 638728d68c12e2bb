package dev.glassbox.internal.benchmarks

import java.nio.file.{Files, Path}

import org.apache.spark.sql.{DataFrame, SparkSession}

/** The generated table. Each value is a function of the row's `id`, so every run sees the same. */
object Orders {
  private val FileCount = 16

  /** A number below the bound. Columns with different seeds are independent. */
  private def random(seed: Any, bound: Int) = s"int(pmod(xxhash64(id, $seed), $bound))"

  private def oneOf(seed: Any, choices: String*) =
    s"elt(1 + ${random(seed, choices.size)}, ${choices.mkString("'", "', '", "'")})"

  private val firstName = oneOf(1, "Anna", "John", "Maria", "Wei", "Omar", "Sam", "Zoë", "민준")
  private val lastName = oneOf(2, "Smith", "Kim", "Lee", "Brown", "Patel", "Rossi", "Ito", "García")
  private val day = s"date_add(DATE '2019-01-01', ${random(3, 2200)})"
  private val tag = oneOf("i, 4", "new", "sale-10", "gift", "eco", "bulk", "fragile", "import", "vip")

  private val columns = Seq(
    "id",
    s"${random(5, 100)} AS quantity",
    s"if(${random(6, 20)} = 0, NULL, ${random(7, 90)}) AS age",
    s"${random(8, 100000)} / 100D AS price",
    s"${random(9, 1600000)} / 1e4 - 80 AS lat",
    s"${random(10, 3600000)} / 1e4 - 180 AS lon",
    s"${oneOf(11, "KR", "JP", "DE", "FR", "US", "BR", "IN", "NG")} AS country",
    s"if(${random(12, 50)} = 0, NULL, concat(${oneOf(13, "", "", " ")}, $firstName, ' ', $lastName)) AS name",
    s"concat('user', ${random(14, 900000)}, '@', ${oneOf(15, "Example.com", "mail.example.org", "CORP.example.net")}) AS email",
    s"concat('+82 (', 10 + ${random(16, 90)}, ') ', 100 + ${random(17, 900)}, '-', 1000 + ${random(18, 9000)}) AS phone",
    s"concat('https://', ${oneOf(19, "shop", "www", "m")}, '.example.com/', ${oneOf(20, "product", "search", "help")}, '/', ${random(21, 500000)}, '?ref=mail') AS url",
    s"if(${random(22, 20)} = 0, 'n/a', string(${random(23, 100000)})) AS reading",
    s"$day AS day",
    s"date_format($day, 'dd/MM/yyyy') AS dayText",
    s"timestamp_seconds(1546300800 + ${random(24, 190000000)}) AS time",
    s"cast(${random(25, 1000000)} / 100 AS decimal(12, 2)) AS amount",
    s"transform(sequence(0, ${random(26, 12)}), i -> ${random("i, 27", 100)}) AS scores",
    s"transform(sequence(0, ${random(28, 5)}), i -> $tag) AS tags",
    s"map('size', ${oneOf(29, "S", "M", "L")}, ${oneOf(30, "colour", "material")}, ${oneOf(31, "red", "blue", "oak")}) AS attributes")

  /** Reads the table from a folder that is named for its size and its recipe, or first writes it. */
  def load(spark: SparkSession, cache: Path, rows: Long): DataFrame = {
    val folder = cache.resolve(s"orders-$rows-${columns.mkString.hashCode.toHexString}")
    if (!Files.exists(folder.resolve("_SUCCESS"))) {
      println(s"Writing $rows rows to $folder")
      val orders = spark.range(0, rows, 1, FileCount).selectExpr(columns: _*)
      orders.write.mode("overwrite").parquet(folder.toString)
    }
    spark.read.parquet(folder.toString)
  }
}
