package dev.glassbox.internal.collections;

import static dev.glassbox.internal.harness.Choices.inputs;
import static dev.glassbox.internal.harness.Choices.mayReplay;
import static dev.glassbox.internal.harness.Choices.without;

import dev.glassbox.internal.harness.Differential;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import scala.collection.JavaConverters;
import scala.collection.Seq;

@SuppressWarnings({"deprecation", "JdkObsolete", "StringSplitter"})
class JavaCollectionsTest extends Differential {
  private static final String INTS_TO_TEXT = "array<int> -> string";
  private static final Set<String> WORDS = new HashSet<>(Arrays.asList("a", "abc", ""));

  static <T> List<T> list(Seq<T> elements) {
    return JavaConverters.seqAsJavaListConverter(elements).asJava();
  }

  @Test
  void readsLists() {
    check("array<int>, int -> int", (Seq<Integer> xs, Integer i) -> list(xs).get(i), small());
    check(
        "array<string>, string -> string",
        (Seq<String> xs, String s) -> {
          List<String> all = list(xs);
          return all.contains(s) + " " + all.indexOf(s) + all.lastIndexOf(s) + all.isEmpty() + all;
        });
    check(
        "array<int>, int -> string",
        (Seq<Integer> xs, Integer n) -> {
          List<Integer> part = list(xs).subList(0, n);
          return part.hashCode() + " " + part.equals(list(xs)) + part.containsAll(list(xs));
        },
        small());
    check(
        INTS_TO_TEXT,
        (Seq<Integer> xs) -> {
          StringBuilder text = new StringBuilder();
          for (Integer x : list(xs)) {
            text.append(x);
          }
          list(xs).forEach(text::append);
          return text.toString();
        });
    check("array<string> -> array<string>", (Seq<String> xs) -> list(xs).toArray(new String[0]));
    check("array<string> -> array<string>", (Seq<String> xs) -> list(xs).toArray(String[]::new));
    check("array<string> -> array<string>", (Seq<String> xs) -> list(xs).toArray());
  }

  @Test
  void changesLists() {
    check(
        "string -> array<string>",
        (String s) -> {
          List<String> words = new ArrayList<>(4);
          for (String word : s.split(" ")) {
            words.add(word.trim());
          }
          words.add(words.size() / 2, "middle");
          words.add(0, "first");
          words.remove("");
          words.set(0, words.remove(1));
          return words;
        });
    check(
        "array<int> -> array<int>",
        (Seq<Integer> xs) -> {
          List<Integer> all = new ArrayList<>(list(xs));
          all.removeIf(x -> x == null || x < 0);
          Collections.addAll(all, 3, 1);
          all.removeAll(Arrays.asList(1, 2));
          Collections.sort(all);
          Collections.reverse(all);
          for (Iterator<Integer> each = all.iterator(); each.hasNext(); ) {
            if (each.next() % 5 == 0) {
              each.remove();
            }
          }
          return all;
        });
    check(
        "array<string> -> array<string>",
        (Seq<String> xs) -> {
          List<String> all = new LinkedList<>();
          all.addAll(list(xs));
          Collections.sort(all, Comparator.comparing(String::length));
          all.sort(Collections.reverseOrder(Comparator.comparing(String::isEmpty)));
          if (all.size() > 9) {
            all.retainAll(Collections.nCopies(2, "a"));
          } else if (all.size() > 7) {
            all.clear();
          }
          return Collections.unmodifiableList(all);
        });
    check(
        INTS_TO_TEXT,
        (Seq<Integer> xs) -> {
          Deque<Integer> deque = new ArrayDeque<>();
          for (int x : list(xs)) {
            if (x > 0) {
              deque.push(x);
            } else {
              deque.add(x);
            }
          }
          return deque.peek()
              + " "
              + deque.peekLast()
              + deque.poll()
              + deque.pop()
              + deque.removeLast();
        });
  }

  @Test
  void utilities() {
    check(
        INTS_TO_TEXT,
        (Seq<Integer> xs) ->
            Collections.max(list(xs))
                + " "
                + Collections.min(list(xs))
                + Collections.max(list(xs), Collections.reverseOrder())
                + Collections.frequency(list(xs), 1));
    check(
        "int -> array<int>",
        (Integer n) -> n > 0 ? Collections.singletonList(n) : Collections.emptyList());
    check(
        "int -> string",
        (Integer n) ->
            Collections.singletonMap(1, n).get(n)
                + " "
                + Collections.singleton(1).contains(n)
                + Collections.emptyMap().get(n)
                + Collections.emptySet().size()
                + Collections.emptyIterator().hasNext());
    check(
        "string -> string",
        (String s) -> {
          char[] chars = s.toCharArray();
          Arrays.sort(chars);
          String[] words = s.split(" ");
          Arrays.sort(words, Comparator.comparing(String::length));
          return Arrays.hashCode(chars)
              + Arrays.toString(Arrays.copyOf(words, 2))
              + Arrays.toString(Arrays.copyOfRange(words, 1, 3))
              + Arrays.equals(words, s.split(" ", -1));
        });
    check(
        "int -> string",
        (Integer n) -> {
          int[] ints = new int[n];
          Arrays.fill(ints, n);
          Arrays.fill(new long[n], 1L);
          Arrays.fill(new double[n], 1.0);
          Arrays.fill(new char[n], 'a');
          Arrays.fill(new String[n], "a");
          ints[0] = 0;
          System.arraycopy(ints, 0, ints, 1, n / 2);
          return Arrays.toString(ints);
        },
        small(),
        mayReplay());
    check(
        "int -> string",
        (Integer n) ->
            Arrays.binarySearch(new int[] {1, 3, 3, 3, 9, 2}, n)
                + " "
                + Arrays.binarySearch(new long[] {0, 5}, n)
                + Arrays.binarySearch(new double[] {-0.0, 0.0, 1.5}, n)
                + Arrays.binarySearch(new char[] {1, 'a'}, (char) (int) n)
                + Map.ofEntries(Map.entry(1, "a"), Map.entry(2, "b")).get(n));
    check(
        "int, string -> struct<a:int,b:string>", (Integer a, String b) -> RowFactory.create(a, b));
  }

  @Test
  void literals() {
    check(
        "string -> boolean", (String s) -> Arrays.asList("a", "").contains(s), without("NewArray"));
    check("int -> boolean", (Integer n) -> List.of(1, 2, 3).contains(n));
    check(
        "int -> boolean",
        (Integer n) -> Set.of(0, 1, 2, 3, 5, 8, 13).contains(n) || Set.of().contains(n));
    check(
        "int -> string",
        (Integer n) -> Map.of(0, "a", 1, "b", 2, "c", 3, "d", 4, "e", 5, "f").get(n));
    check(
        "int -> int",
        (Integer n) ->
            List.of().size()
                + List.of(n).size()
                + List.of(n, 1).get(1)
                + List.of(n, 1, 2, 3).get(2)
                + List.of(n, 1, 2, 3, 4).get(3));
    check(
        "int -> boolean",
        (Integer n) ->
            Set.of(1).contains(n)
                || Set.of(2, 3).contains(n)
                || Set.of(4, 5, n + 1).contains(n)
                || Set.of(6, 7, 8, 9).contains(n)
                || Set.of(10, 11, 12, 13, 14).contains(n));
    check(
        "int -> string",
        (Integer n) ->
            Map.of(1, "a").get(n)
                + Map.of(1, "a", 2, "b").get(n)
                + Map.of(1, "a", 2, "b", 3, "c").getOrDefault(n, "")
                + Map.of(1, "a", 2, "b", 3, "c", 4, "d").containsKey(n));
  }

  @Test
  void sets() {
    check(INTS_TO_TEXT, (Seq<Integer> xs) -> new HashSet<>(list(xs)).toString());
    check(INTS_TO_TEXT, (Seq<Integer> xs) -> new LinkedHashSet<>(list(xs)).toString());
    check(
        "array<string> -> string",
        (Seq<String> xs) -> {
          TreeSet<String> sorted = new TreeSet<>(list(xs));
          return sorted.first() + sorted.last() + sorted;
        });
    check(
        "array<int>, array<int> -> string",
        (Seq<Integer> a, Seq<Integer> b) -> {
          Set<Integer> common = new HashSet<>();
          Set<Integer> rest = new HashSet<>(2);
          common.addAll(list(a));
          rest.addAll(common);
          common.retainAll(list(b));
          rest.removeAll(common);
          rest.removeIf(x -> x == 3);
          if (rest.size() == 2) {
            rest.clear();
          }
          return common + " " + rest + rest.equals(common);
        },
        small(),
        mayReplay("null"));
  }

  @Test
  void maps() {
    check(
        INTS_TO_TEXT,
        (Seq<Integer> xs) -> {
          Map<Integer, Integer> counts = new HashMap<>();
          for (Integer x : list(xs)) {
            counts.merge(x, 1, Integer::sum);
          }
          return counts + " " + new HashMap<>(counts) + counts.values() + counts.containsValue(2);
        });
    check(
        "string -> string",
        (String s) -> {
          Map<Character, Integer> counts = new HashMap<>(3);
          for (int i = 0; i < s.length(); i++) {
            char c = s.charAt(i);
            counts.put(c, counts.getOrDefault(c, 0) + 1);
          }
          counts.remove(' ');
          counts.putIfAbsent('a', 0);
          counts.computeIfAbsent('b', c -> -1);
          StringBuilder text = new StringBuilder();
          for (Map.Entry<Character, Integer> entry : counts.entrySet()) {
            text.append(entry.getKey()).append(entry.getValue()).append(entry.hashCode());
          }
          counts.forEach((c, n) -> text.append(n));
          return text + " " + new TreeMap<>(counts).entrySet() + counts.keySet();
        });
    check(
        INTS_TO_TEXT,
        (Seq<Integer> xs) -> {
          Map<Integer, Integer> places = new LinkedHashMap<>();
          for (Integer x : list(xs)) {
            places.put(x, places.size());
            if (places.size() > 5) {
              places.clear();
            }
          }
          return places.isEmpty() + " " + places + places.entrySet().contains(Map.entry(1, 0));
        });
  }

  @Test
  void classes() {
    check(
        INTS_TO_TEXT,
        (Seq<Integer> xs) -> {
          Map<Integer, Integer> map = new HashMap<>();
          return classify(new ArrayDeque<>())
              + classify(list(xs).iterator())
              + classify(list(xs).stream())
              + classify(java.util.stream.IntStream.of(1, 2))
              + classify(java.util.stream.Collectors.toList())
              + classify(map.values())
              + map.values().size()
              + new HashSet<>(list(xs)).hashCode();
        });
  }

  private static String classify(Object value) {
    return value instanceof Iterable ? "iterable" : value instanceof String ? "text" : "other";
  }

  @Test
  void captures() {
    Map<String, String> regions = new HashMap<>(Map.of("a", "north", "", "south"));
    Map<Integer, Long> fixed = Map.of(1, 10L, 2, 20L);
    List<String> names = Collections.unmodifiableList(new ArrayList<>(List.of("a", "b")));
    Set<String> guava = com.google.common.collect.ImmutableSet.of("a", "abc");
    check("string -> string", (String s) -> regions.getOrDefault(s, "none"));
    check("string -> boolean", (String s) -> regions.keySet().stream().anyMatch(s::contains));
    check("int -> bigint", (Integer n) -> fixed.get(n));
    check(
        "string -> int",
        (String s) -> names.contains(s) ? names.indexOf(s) : names.size(),
        mayReplay("null"));
    List<String> refusesNull = List.of("a", "b");
    check("string -> boolean", (String s) -> refusesNull.contains(s));
    check("string -> boolean", (String s) -> WORDS.contains(s));
    check("string -> boolean", (String s) -> guava.contains(s));
  }

  @Test
  void aHandlerSeesWhatAFailedChangeLeft() {
    check(
        "string -> string",
        (String s) -> {
          List<String> digits = new ArrayList<>(Arrays.asList(s.split("")));
          try {
            digits.sort(Comparator.comparing(Integer::parseInt));
          } catch (NumberFormatException e) {
            digits.add("!");
          }
          return digits.toString();
        },
        inputs(0, "21", "4312x0"),
        mayReplay("half way"));
    check(
        "string -> string",
        (String s) -> {
          List<String> digits = new LinkedList<>();
          digits.addAll(Arrays.asList(s.split("")));
          try {
            digits.removeIf(digit -> Integer.parseInt(digit) > 1);
          } catch (NumberFormatException e) {
            digits.add("!");
          }
          return digits.toString();
        },
        inputs(0, "21", "21x"),
        mayReplay());
  }

  @Test
  void smallPrimitivesSortByKey() {
    check(
        "string -> string",
        (String s) -> {
          char[] chars = s.toCharArray();
          Arrays.sort(chars);
          return new String(chars);
        },
        without("Sorter"));
    check(
        "binary -> binary",
        (byte[] bytes) -> {
          byte[] copy = bytes.clone();
          Arrays.sort(copy);
          return copy;
        });
    check(
        "float, float -> string",
        (Float a, Float b) -> {
          float[] numbers = {a, 0f, b};
          Arrays.sort(numbers);
          return Arrays.toString(numbers);
        });
  }
}
