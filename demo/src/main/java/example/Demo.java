package example;

import java.nio.file.Path;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;

/** Runs three queries with plain Java UDFs, first as stock Spark does and then with Glassbox. */
public final class Demo {
  private static final int ROWS = 5_000_000;
  private static final int RUNS = 5;

  private final SparkSession spark;

  private Demo(SparkSession spark) {
    this.spark = spark;
  }

  /** The argument is an empty folder for the data. */
  public static void main(String[] args) {
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.sql.extensions", "dev.glassbox.GlassboxExtension")
            .config("spark.sql.warehouse.dir", Path.of(args[0], "warehouse").toString())
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.ui.enabled", false)
            .getOrCreate()) {
      Demo demo = new Demo(spark);
      demo.writePeople(Path.of(args[0], "people").toString());
      demo.registerFunctions();
      demo.compare(
          "A filter on a function reaches Parquet",
          "SELECT count(*), max(email) FROM people WHERE ageIn(age, 10) > 108");
      demo.compare(
          "String code runs on Spark's own bytes",
          "SELECT count(*) FROM people WHERE length(domain(email)) > 11");
      demo.compare(
          "A function that Glassbox cannot prove pure is left alone",
          "SELECT count(stamp(id)) FROM people");
    }
  }

  private void writePeople(String folder) {
    System.out.printf("Writing %,d people to Parquet, sorted by age.%n", ROWS);
    spark
        .range(0, ROWS, 1, 2)
        .selectExpr(
            "id",
            "cast(id * 100 div " + ROWS + " AS int) AS age",
            "concat('user', id, '@Example', id % 20, '.com') AS email")
        .write()
        .option("parquet.block.size", 1 << 20)
        .parquet(folder);
    spark.read().parquet(folder).createOrReplaceTempView("people");
  }

  private void registerFunctions() {
    UDF2<Integer, Integer, Integer> ageIn = (age, years) -> age == null ? 0 : age + years;
    UDF1<String, String> domain =
        email -> email.substring(email.indexOf('@') + 1).toLowerCase(Locale.ROOT);
    UDF1<Long, Long> stamp = id -> id + System.nanoTime();
    spark.udf().register("ageIn", ageIn, DataTypes.IntegerType);
    spark.udf().register("domain", domain, DataTypes.StringType);
    spark.udf().register("stamp", stamp, DataTypes.LongType);
  }

  private void compare(String title, String query) {
    System.out.printf("%n=== %s%n%n%s%n", title, query);
    long[] bestNanos = {Long.MAX_VALUE, Long.MAX_VALUE};
    for (int run = 0; run < 2 * RUNS; run++) {
      turn(run % 2 == 1);
      long start = System.nanoTime();
      spark.sql(query).collectAsList();
      bestNanos[run % 2] = Math.min(bestNanos[run % 2], System.nanoTime() - start);
    }
    show(query, false, bestNanos[0]);
    show(query, true, bestNanos[1]);
    System.out.printf("%nSpeed with Glassbox: %.1fx%n", (double) bestNanos[0] / bestNanos[1]);
    System.out.println("\nEXPLAIN UDFS");
    spark.sql("EXPLAIN UDFS " + query).show(/* truncate= */ false);
  }

  private void show(String query, boolean glassbox, long nanos) {
    turn(glassbox);
    Dataset<Row> result = spark.sql(query);
    System.out.printf("%n--- Glassbox %s%n", glassbox ? "on" : "off");
    System.out.print(
        result
            .queryExecution()
            .executedPlan()
            .toString()
            .replaceAll(" Batched: .*(PushedFilters: \\[.*?]),.*", " $1"));
    System.out.printf(
        "Rows: %s%nTime: %d ms, the best of %d runs%n",
        result.collectAsList(), nanos / 1_000_000, RUNS);
  }

  private void turn(boolean on) {
    spark.conf().set("spark.glassbox.enabled", on);
  }
}
