package dev.glassbox.internal.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws one program. Parameters, captures and statics are made as its body asks for them. */
final class Generator {
  private static final Pattern FRESH_NAME = Pattern.compile("@([a-z])\\b");

  /**
   * How many rules a program has, leaves aside. A large one costs as much as tens of small ones.
   */
  private static final List<Integer> SIZES =
      List.of(3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 6, 6, 7, 7, 8, 8, 10, 10, 12, 16, 28);

  private static final List<String> TESTED_TYPES =
      List.of("bool", "bool", "bool", "bool", "int", "long", "double", "text");

  private static final int MAX_PARAMETERS = 3;
  private static final int MAX_TRIES = 200;

  private final Grammar grammar;
  private final Language language;
  private final SplittableRandom random;

  /** Each program keeps to a few areas, so that their rules meet each other. */
  private final List<String> areas = new ArrayList<>();

  private final List<Variable> parameters = new ArrayList<>();
  private final Map<Variable, Code> captures = new LinkedHashMap<>();
  private final Map<Variable, Code> statics = new LinkedHashMap<>();

  /** Whether we are drawing the value of a capture or a static, which sees no names. */
  private boolean isClosed;

  private int names;

  private Generator(Grammar grammar, long seed) {
    this.grammar = grammar;
    this.language = grammar.language();
    this.random = new SplittableRandom(seed);
  }

  static Program program(Grammar grammar, long seed) {
    Generator generator = new Generator(grammar, seed);
    Code body = generator.body();
    return new Program(seed, generator.parameters, generator.captures, generator.statics, body);
  }

  /** The plainest code of a type. */
  static Code plainest(Grammar grammar, String type) {
    Generator generator = new Generator(grammar, 0);
    generator.isClosed = true;
    return generator.apply(grammar.leaves(type).get(0), type, 0, List.of()).orElseThrow();
  }

  static Code use(Language language, Variable variable, List<Variable> scope) {
    boolean unboxes =
        language == Language.JAVA && variable.boxed() && Types.isPrimitive(variable.type());
    String text = unboxes ? language.typed(variable.name(), variable.type()) : variable.name();
    return new Code(variable.type(), List.of(text), List.of(), scope, Set.of(variable));
  }

  private Code body() {
    boolean isCondition = random.nextInt(5) == 0;
    for (int count = 1 + random.nextInt(5); count > 0; count--) {
      areas.add(isCondition ? Grammar.CONDITIONS : any(Grammar.AREAS));
    }
    List<String> results = isCondition ? TESTED_TYPES : Types.results(language);
    while (true) {
      Code body = code(any(results), any(SIZES), List.of());
      if (!parameters.isEmpty() && !body.children().isEmpty()) {
        return body;
      }
      parameters.clear();
      captures.clear();
      statics.clear();
      areas.add(any(Grammar.AREAS));
    }
  }

  private Code code(String type, int size, List<Variable> scope) {
    for (int i = 0; size > 1 && i < MAX_TRIES; i++) {
      // A type that the program's areas lack comes from any that has it.
      List<Rule> rules = grammar.rules(any(i < 8 ? areas : Grammar.AREAS), type);
      Optional<Code> code =
          rules.isEmpty() ? Optional.empty() : apply(any(rules), type, size, scope);
      if (code.isPresent()) {
        return code.get();
      }
    }
    return name(type, scope)
        .map(variable -> use(language, variable, scope))
        .orElseGet(() -> leaf(type, scope));
  }

  private Optional<Variable> name(String type, List<Variable> scope) {
    if (isClosed || !Types.isValue(type)) {
      return Optional.empty();
    }
    List<Variable> known =
        visible(scope).stream().filter(each -> each.type().equals(type)).toList();
    boolean canBeColumn =
        parameters.size() < MAX_PARAMETERS && Types.arguments(language).contains(type);
    int draw = random.nextInt(100);
    if (draw < 64 && !known.isEmpty()) {
      // The innermost are the likeliest.
      return Optional.of(
          known.get(Math.max(random.nextInt(known.size()), random.nextInt(known.size()))));
    } else if (draw < (parameters.isEmpty() ? 90 : 76) && canBeColumn) {
      parameters.add(new Variable("p" + parameters.size(), type, false, true));
      return Optional.of(parameters.get(parameters.size() - 1));
    } else if (draw >= 92 && (!Types.isMutable(type) || random.nextInt(8) == 0)) {
      Variable outer = new Variable("c" + names++, type, false, false);
      isClosed = true;
      (draw >= 97 ? statics : captures).put(outer, leaf(type, List.of()));
      isClosed = false;
      return Optional.of(outer);
    }
    return Optional.empty();
  }

  private Code leaf(String type, List<Variable> scope) {
    List<Rule> rules = grammar.leaves(type);
    if (rules.isEmpty()) {
      throw new IllegalStateException("the grammar has no leaf of " + type + " for " + language);
    }
    while (true) {
      Optional<Code> code = apply(any(rules), type, 0, scope);
      if (code.isPresent()) {
        return code.get();
      }
    }
  }

  /** Empty if the rule needs a name that is not in scope. */
  private Optional<Code> apply(Rule rule, String type, int size, List<Variable> scope) {
    Map<String, String> types =
        new HashMap<>(Types.match(rule.type(), type, Map.of()).orElseThrow());
    List<Variable> named = new ArrayList<>();
    for (Rule.Hole hole : rule.holes()) {
      if (hole instanceof Rule.Name name) {
        List<Variable> fitting =
            visible(scope).stream()
                .filter(each -> each.assignable() || !name.assignable())
                .filter(each -> Types.match(name.type(), each.type(), types).isPresent())
                .toList();
        if (fitting.isEmpty()) {
          return Optional.empty();
        }
        Variable chosen = any(fitting);
        named.add(chosen);
        types.putAll(Types.match(name.type(), chosen.type(), types).orElseThrow());
      }
    }
    return Optional.of(fill(rule, type, types, named, size, scope));
  }

  private Code fill(
      Rule rule,
      String type,
      Map<String, String> types,
      List<Variable> named,
      int size,
      List<Variable> scope) {
    Set<Variable> uses = new HashSet<>(named);
    String suffix = "$1_" + names++;
    List<Integer> sizes = share(size - 1, rule, types);
    List<String> texts = new ArrayList<>();
    List<Code> children = new ArrayList<>();
    StringBuilder text = new StringBuilder(rule.texts().get(0));
    for (int i = 0; i < rule.holes().size(); i++) {
      Rule.Hole hole = rule.holes().get(i);
      if (hole instanceof Rule.Words words) {
        text.append(any(words.words()));
      } else if (hole instanceof Rule.Spelling spelling) {
        text.append(Types.spell(ground(spelling.type(), types), language, spelling.boxed()));
      } else if (hole instanceof Rule.Name name) {
        Variable variable = named.remove(0);
        text.append(name.shown() ? use(language, variable, scope) : "");
      } else if (hole instanceof Rule.Child child) {
        List<Variable> bound = new ArrayList<>();
        for (Variable each : child.bound()) {
          bound.add(
              new Variable(
                  fresh(each.name(), suffix),
                  ground(each.type(), types),
                  each.assignable(),
                  each.boxed()));
        }
        text.append(child.isLambda() ? language.lambdaHead(bound, bound.get(0).boxed()) : "");
        texts.add(fresh(text.toString(), suffix));
        text.setLength(0);
        children.add(code(ground(child.type(), types), sizes.get(i), inner(scope, child, bound)));
      }
      text.append(rule.texts().get(i + 1));
    }
    texts.add(fresh(text.toString(), suffix));
    enclose(texts, rule, type);
    return new Code(type, texts, children, scope, uses);
  }

  /** Makes the code an operand, and of its very type where a generic rule may give a box. */
  private void enclose(List<String> texts, Rule rule, String type) {
    String frame = rule.isAtom() || type.equals("do") ? "`" : "(`)";
    if (Types.isVariable(rule.type())) {
      frame = language.typed(frame, type);
    }
    int last = texts.size() - 1;
    texts.set(0, frame.substring(0, frame.indexOf('`')) + texts.get(0));
    texts.set(last, texts.get(last) + frame.substring(frame.indexOf('`') + 1));
  }

  /** No jump leaves an expression, and Java's closures see no variable that changes. */
  private List<Variable> inner(List<Variable> scope, Rule.Child child, List<Variable> bound) {
    boolean isJavaClosure = language == Language.JAVA && child.inClosure();
    boolean keepsJumps = child.type().equals("do") && !child.inClosure();
    Stream<Variable> kept =
        scope.stream()
            .filter(each -> !(isJavaClosure && each.assignable()))
            .filter(each -> keepsJumps || Types.isValue(each.type()));
    return Stream.concat(kept, bound.stream()).toList();
  }

  /** A size for each hole. Those that can only hold a leaf get none. */
  private List<Integer> share(int size, Rule rule, Map<String, String> types) {
    List<Integer> sizes = new ArrayList<>(Collections.nCopies(rule.holes().size(), 0));
    List<Integer> growing = new ArrayList<>();
    for (int i = 0; size > 0 && i < sizes.size(); i++) {
      if (rule.holes().get(i) instanceof Rule.Child child) {
        String type = ground(child.type(), types);
        if (Grammar.AREAS.stream().anyMatch(area -> !grammar.rules(area, type).isEmpty())) {
          growing.addAll(Collections.nCopies(1 + random.nextInt(4), i));
        }
      }
    }
    for (int left = size; left > 0 && !growing.isEmpty(); left--) {
      int hole = any(growing);
      sizes.set(hole, sizes.get(hole) + 1);
    }
    return sizes;
  }

  /** Draws a type for each variable of the pattern that has none yet. */
  private String ground(String pattern, Map<String, String> types) {
    if (Types.isVariable(pattern)) {
      return types.computeIfAbsent(pattern, variable -> any(Types.rangeOf(variable)));
    }
    List<String> parts = Types.parts(pattern);
    return parts.size() == 1
        ? pattern
        : parts.stream()
            .skip(1)
            .map(part -> ground(part, types))
            .collect(Collectors.joining(",", parts.get(0) + "[", "]"));
  }

  private List<Variable> visible(List<Variable> scope) {
    return isClosed ? scope : Stream.concat(parameters.stream(), scope.stream()).toList();
  }

  private static String fresh(String text, String suffix) {
    return text.contains("@") ? FRESH_NAME.matcher(text).replaceAll(suffix) : text;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
