package dev.glassbox.internal.benchmarks

import org.apache.spark.sql.functions.udf

object CollectionCases extends Family("collection") {
  def cases: Seq[Case] = Seq(
    projection("filter-map-sum", "scores")(
      udf((scores: Seq[Int]) => scores.filter(_ > 50).map(_ * 2).sum),
      "aggregate(transform(filter(scores, x -> x > 50), x -> x * 2), 0, (sum, x) -> sum + x)"),
    projection("exists", "tags")(
      udf((tags: Seq[String]) => tags.exists(_.startsWith("sale"))),
      "exists(tags, tag -> startswith(tag, 'sale'))"),
    projection("distinct-sorted", "tags")(
      udf((tags: Seq[String]) => tags.distinct.sorted.mkString(",")),
      "array_join(sort_array(array_distinct(tags)), ',')"),
    projection("top-three", "scores")(
      udf((scores: Seq[Int]) => scores.sortBy(-_).take(3)),
      "slice(sort_array(scores, false), 1, 3)"),
    projection("map-column", "attributes")(
      udf((attributes: Map[String, String]) => attributes.getOrElse("colour", "none")),
      "coalesce(try_element_at(attributes, 'colour'), 'none')"))
}
