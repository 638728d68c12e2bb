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
  private record Side(SqlType type, Binding binding) {}

  private static final Side TEXT =
      new Side(SqlType.Scalar.STRING, new Binding.Leaf(String.class.getName()));
  private static final Side NUMBER =
      new Side(SqlType.Scalar.LONG, new Binding.Leaf(Long.class.getName()));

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
    UDF1<Long, Long> divides = n -> n == null || n < 0 ? -1 : n / 1000;
    Side texts =
        new Side(
            new SqlType.Array(TEXT.type, true),
            new Binding.Sequence("scala.collection.immutable.List", TEXT.binding));
    return List.of(
        translate(cleans, TEXT, TEXT),
        translate(parses, TEXT, TEXT),
        translate(gathers, texts, TEXT),
        translate(divides, NUMBER, NUMBER));
  }

  private static Translation translate(Object function, Side argument, Side result) {
    CallSite site =
        new CallSite(
            "call",
            List.of(new SqlType.Slot("argument", argument.type, true)),
            List.of(argument.binding),
            false,
            List.of(new SqlType.Slot("result", result.type, true)),
            result.binding,
            false,
            false);
    return new Translator(function, site, new Witnesses(function)).translate();
  }
}
