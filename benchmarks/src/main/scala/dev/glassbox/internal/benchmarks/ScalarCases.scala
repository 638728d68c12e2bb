package dev.glassbox.internal.benchmarks

import org.apache.spark.sql.functions.udf

object ScalarCases extends Family("scalar") {
  private val EarthRadiusKm = 6371.0

  private def distanceToSeoul(lat: Double, lon: Double): Double = {
    val dLat = math.sin(math.toRadians(lat - 37.57) / 2)
    val dLon = math.sin(math.toRadians(lon - 126.98) / 2)
    val a = dLat * dLat + 0.79 * math.cos(math.toRadians(lat)) * dLon * dLon
    2 * EarthRadiusKm * math.asin(math.sqrt(a))
  }

  def cases: Seq[Case] = Seq(
    projection("arithmetic", "price", "quantity")(
      udf((price: Double, quantity: Int) => price * quantity * 1.1 + 2.5),
      "price * quantity * 1.1D + 2.5D"),
    projection("buckets", "age")(
      udf((age: Int) => if (age < 18) "minor" else if (age < 65) "adult" else "senior"),
      "CASE WHEN age < 18 THEN 'minor' WHEN age < 65 THEN 'adult' WHEN age >= 65 THEN 'senior' END"),
    projection("option", "age", "quantity")(
      udf((age: Option[Int], quantity: Int) => age.filter(_ > 20).map(_ * quantity).getOrElse(-1)),
      "CASE WHEN age > 20 THEN age * quantity ELSE -1 END"),
    projection("tuple", "quantity")(
      udf((quantity: Int) => (quantity / 12, quantity % 12)),
      "struct(int(quantity div 12), quantity % 12)"),
    projection("haversine", "lat", "lon")(
      udf(distanceToSeoul _),
      """12742D * asin(sqrt(
        |  sin(radians(lat - 37.57D) / 2) * sin(radians(lat - 37.57D) / 2) + 0.79D * cos(radians(lat))
        |  * sin(radians(lon - 126.98D) / 2) * sin(radians(lon - 126.98D) / 2)))""".stripMargin))
}
