package dev.glassbox.it.sources

import org.apache.spark.TaskContext
import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.functions.udf
import org.apache.spark.util.SizeEstimator

/** What Glassbox keeps until the running task ends. */
object Listeners {
  /** The number of its listeners, and the bytes that they hold. */
  def ofThisTask(): (Int, Long) = {
    val task = TaskContext.get()
    val field = task.getClass.getDeclaredField("onCompleteCallbacks")
    field.setAccessible(true)
    val ours = field.get(task).asInstanceOf[java.util.List[AnyRef]].toArray.filter(_.getClass.getName.contains("glassbox"))
    (ours.length, SizeEstimator.estimate(ours))
  }

  def register(spark: SparkSession): Unit = spark.udf.register("bytes_kept", udf(() => ofThisTask()._2).asNondeterministic())
}
