package dev.glassbox.it

import org.apache.spark.sql.functions.timestamp_seconds
import org.apache.spark.sql.streaming.Trigger
import org.apache.spark.sql.{DataFrame, Dataset}

/** Runs a query on a stream of files, which have a `time` and are partitioned by a `key`. */
object Streams {
  /** Each batch lists keys with their seconds. Gives the rows that the query appended. */
  def results(batches: List[List[(Int, Int)]])(query: DataFrame => Dataset[_]): List[String] = {
    val spark = SparkSuite.spark
    import spark.implicits._
    val (input, checkpoint) = (PushdownSuite.newPath(), PushdownSuite.newPath())
    var rows = List.empty[String]
    val collect: (DataFrame, Long) => Unit = (batch, _) => rows ++= batch.collect().map(_.toString).sorted
    for (batch <- batches) {
      batch.toDF().select($"_1".as("key"), timestamp_seconds($"_2").as("time")).write.mode("append").partitionBy("key").parquet(input)
      query(spark.readStream.schema("time timestamp, key long").parquet(input)).toDF()
        .writeStream.option("checkpointLocation", checkpoint)
        .foreachBatch(collect).trigger(Trigger.AvailableNow()).start().awaitTermination()
    }
    rows
  }
}
