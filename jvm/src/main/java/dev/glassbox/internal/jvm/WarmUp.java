package dev.glassbox.internal.jvm;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Translation;
import dev.glassbox.internal.jvm.eval.Witnesses;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.api.java.UDF1;

/** Functions that are translated at start-up, so that the user's first one meets a warm JVM. */
final class WarmUp {
  private static final SqlType TEXT = SqlType.Scalar.STRING;
  private static final Binding STRING = new Binding.Leaf(String.class.getName());

  private WarmUp() {}

  static List<Translation> run() {
    UDF1<String, String> cleans =
        s ->
            s == null
                ? null
                : s.trim().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ") + s.length();
    UDF1<String, String> parses =
        s -> {
          try {
            return String.format(
                "%d", Integer.parseInt(s.split(",", -1)[0]) / LocalDate.parse(s).getYear());
          } catch (RuntimeException e) {
            return null;
          }
        };
    UDF1<scala.collection.Seq<String>, String> gathers =
        words -> {
          Map<String, Integer> counts = new HashMap<>();
          for (int i = 0; i < words.size(); i++) {
            counts.merge(words.apply(i), 1, Integer::sum);
          }
          return counts.keySet().stream()
              .filter(word -> !word.isEmpty())
              .sorted()
              .collect(Collectors.joining(words.mkString()));
        };
    Binding sequence = new Binding.Sequence("scala.collection.immutable.List", STRING);
    return List.of(
        translate(cleans, TEXT, STRING),
        translate(parses, TEXT, STRING),
        translate(gathers, new SqlType.Array(TEXT, true), sequence));
  }

  private static Translation translate(Object function, SqlType argument, Binding parameter) {
    CallSite site =
        new CallSite(
            "call",
            List.of(new SqlType.Slot("argument", argument, true)),
            List.of(parameter),
            false,
            List.of(new SqlType.Slot("result", TEXT, true)),
            STRING,
            false,
            false);
    return new Translator(function, site, new Witnesses(function)).translate();
  }
}
