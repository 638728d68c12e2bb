package dev.glassbox.internal.harness;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.unsafe.types.UTF8String;

/** Text on which functions tend to go wrong. */
final class Strings {
  private static final List<String> EDGES =
      List.of(
          "",
          " ",
          "a",
          "b",
          "A",
          "ab",
          "abc",
          "abcabc",
          "Hello, World!",
          "  padded \t",
          "a,b,,c,,",
          ",a",
          "one two  three",
          "line\nbreak\r\n",
          "a\0b",
          "$1\\d.*",
          "k=v&x=%20y",
          "Jane.Doe@Example.com",
          "https://example.com:8080/a/b?q=1#top",
          "snake_case-Name",
          "The quick brown fox jumps over the lazy dog, 0123456789 times.",
          "café",
          "Straße",
          "İstanbul ıI",
          "ΟΔΟΣ",
          "e\u0301",
          "\u00A0x\u2003",
          "안녕하세요",
          "서울 Seoul 123",
          "😀",
          "a😀b𝒳",
          "\uFFFD\uFF5E",
          "0",
          "7",
          "42",
          "-17",
          "+5",
          "007",
          " 12 ",
          "-",
          "3.14",
          "-0.0",
          "1e3",
          ".5",
          "1f",
          "0x1F",
          "NaN",
          "2147483647",
          "2147483648",
          "-9223372036854775808",
          "9223372036854775808",
          "١٢٣",
          "true",
          "FALSE",
          "null",
          "2024-02-29",
          "2023-02-29",
          "2024-03-10 02:30:00",
          "2024-01-31T08:15:30.120Z");

  /** A stray byte, a cut sequence, an encoded surrogate and an overlong form. */
  private static final List<String> INVALID = List.of("61ff62", "61ec95", "eda080", "c080", "80");

  /** Few distinct pieces, so that one random string is often found in another. */
  private static final List<List<String>> ALPHABETS =
      List.of(
          List.of("a", "b"),
          List.of("a", "b", "c", "A", "Z", " ", ",", "1"),
          List.of("0", "1", "2", "5", "9"),
          List.of("0", "1", "7", "9", ".", "-"),
          List.of("foo", "Bar", "x", " ", " ", ",", ".", "-", "_", "/", ":", "@", "=", "12"),
          List.of("a", "B", " ", ",", "é", "Ö", "ß", "한", "글", "😀", "1"));

  private Strings() {}

  static Stream<UTF8String> edges() {
    return Stream.concat(
        EDGES.stream().map(UTF8String::fromString),
        INVALID.stream().map(hex -> UTF8String.fromBytes(HexFormat.of().parseHex(hex))));
  }

  static String random(Random random) {
    List<String> alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(random.nextBoolean() ? 4 : 20); count > 0; count--) {
      text.append(alphabet.get(random.nextInt(alphabet.size())));
    }
    return text.toString();
  }
}
