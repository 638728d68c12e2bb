package dev.glassbox.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules of one language, by area. */
final class Grammar {
  /** The rules that end a derivation. The first for a type is its plainest. */
  static final String LEAVES = "leaves";

  /** The rules whose filters can be solved. Mixed with the others, they seldom would be. */
  static final String CONDITIONS = "conditions";

  static final List<String> AREAS =
      List.of(
          "numbers", "control", "objects", "text", "patterns", "collections", "values", "mutation");

  private static final Pattern WEIGHTED = Pattern.compile("(?:(\\d+)\\* )?(.*)");

  private final Language language;
  private final Map<String, List<Rule>> byArea = new HashMap<>();
  private final Map<List<String>, List<Rule>> byAreaAndType = new HashMap<>();

  Grammar(Language language) {
    this.language = language;
    AREAS.forEach(this::read);
    read(CONDITIONS);
    read(LEAVES);
  }

  static String resource(String name) {
    try (InputStream in = Grammar.class.getResourceAsStream("/fuzz/" + name)) {
      if (in == null) {
        throw new IllegalStateException("fuzz/" + name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String scalaVersion() {
    return scala.util.Properties.versionNumberString().substring(0, "2.12".length());
  }

  Language language() {
    return language;
  }

  /** Each rule is there as often as its weight says. */
  List<Rule> rules(String area, String type) {
    return byAreaAndType.computeIfAbsent(
        List.of(area, type),
        key ->
            byArea.get(area).stream()
                .filter(rule -> Types.match(rule.type(), type, Map.of()).isPresent())
                .toList());
  }

  /** A type that has no leaves of its own ends by chance, through the rules of its area. */
  List<Rule> leaves(String type) {
    List<Rule> own = rules(LEAVES, type);
    return own.isEmpty()
        ? AREAS.stream().flatMap(area -> rules(area, type).stream()).toList()
        : own;
  }

  private void read(String area) {
    String own = language.extension();
    List<String> wanted =
        List.of("[both]", "[" + own + "]", "[" + own + " " + scalaVersion() + "]");
    List<Rule> rules = new ArrayList<>();
    boolean isWanted = true;
    String type = "";
    for (String line : resource(area + ".txt").lines().toList()) {
      Matcher rule = WEIGHTED.matcher(line.strip());
      if (line.startsWith("[")) {
        isWanted = wanted.contains(line);
      } else if (line.startsWith(" ") && isWanted && rule.matches()) {
        int weight = rule.group(1) == null ? 1 : Integer.parseInt(rule.group(1));
        rules.addAll(Collections.nCopies(weight, Rule.parse(type, rule.group(2))));
      } else if (line.matches("\\S+:")) {
        type = line.substring(0, line.length() - 1);
      }
    }
    byArea.put(area, rules);
  }
}
