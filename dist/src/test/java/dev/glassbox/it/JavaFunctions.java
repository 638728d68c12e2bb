package dev.glassbox.it;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF22;
import org.apache.spark.sql.types.DataTypes;

/** Functions as Java users write them. */
public final class JavaFunctions {
  private JavaFunctions() {}

  /** For {@code registerJavaFunction}, which takes the name of a class. */
  public static final class Twice implements UDF1<Long, Long> {
    @Override
    public Long call(Long n) {
      return n * 2;
    }
  }

  /** A bean whose name has a default, which Spark leaves in place of NULL. */
  public static final class Member implements Serializable {
    private long id;
    private String name = "nobody";
    private double score;

    public long getId() {
      return id;
    }

    public void setId(long id) {
      this.id = id;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public double getScore() {
      return score;
    }

    public void setScore(double score) {
      this.score = score;
    }
  }

  /** Registers {@code java0}, {@code java1}, {@code java2} and {@code java22}, by their arity. */
  public static void register(SparkSession spark) {
    UDF0<Integer> none = () -> 42;
    UDF2<Integer, Long, Long> two = (a, b) -> a == null ? b : a + b;
    UDF22<
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long,
            Long>
        many =
            (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v) ->
                a - b + c - d + e - f + g - h + i - j + k * l + m - n + o - p + q - r + s - t
                    + u / v;
    spark.udf().register("java0", none, DataTypes.IntegerType);
    spark.udf().register("java1", new Twice(), DataTypes.LongType);
    spark.udf().register("java2", two, DataTypes.LongType);
    spark.udf().register("java22", many, DataTypes.LongType);
  }

  public static Dataset<Member> promoted(Dataset<Row> people) {
    return people
        .as(Encoders.bean(Member.class))
        .filter((FilterFunction<Member>) member -> member.getId() > 5)
        .map(
            (MapFunction<Member, Member>)
                member -> {
                  member.setScore(member.getName().length());
                  return member;
                },
            Encoders.bean(Member.class));
  }

  public static Dataset<Long> idAndNegation(Dataset<Row> people) {
    return people.flatMap(
        (FlatMapFunction<Row, Long>)
            row -> Arrays.asList(row.getLong(0), -row.getLong(0)).iterator(),
        Encoders.LONG());
  }

  public static Dataset<Row> failingWithACheckedException(Dataset<Row> people) {
    return people.filter(
        (FilterFunction<Row>)
            row -> {
              if (row.getLong(0) == 9) {
                throw new IOException("nine");
              }
              return true;
            });
  }
}
