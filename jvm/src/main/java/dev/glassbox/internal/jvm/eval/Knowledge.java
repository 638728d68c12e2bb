package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.value.Facts;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.LimitExceeded;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What earlier passes over a function have found out. A pass assumes the best, notes here where
 * that was wrong, and is then thrown away; the first pass that learns nothing gives the graph.
 */
public final class Knowledge {
  /** The most bytecode instructions that we evaluate for one function, over all passes. */
  public static final int MAX_STEPS = 400_000;

  /** Abandons a pass that cannot go on with what it assumed. */
  public static final class Restart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Restart() {
      super(null, null, false, false);
    }
  }

  private final Map<Layout.Site, Val> learnedShapes = new HashMap<>();
  private final Set<Layout.Site> mustExist = new HashSet<>();
  private final Set<List<Integer>> fieldsToDecode = new HashSet<>();
  private Map<Layout.Site, Val> assumedShapes = Map.of();
  private boolean mayDefer = true;
  private boolean learned;
  private int decisionsBefore;
  private int steps;

  public void startPass() {
    int decisions = mustExist.size() + fieldsToDecode.size() + (mayDefer ? 0 : 1);
    if (decisions > decisionsBefore) {
      learnedShapes.clear(); // They describe objects that are now made in another way.
    }
    decisionsBefore = decisions;
    List<Layout.Site> stale;
    do {
      stale = learnedShapes.keySet().stream().filter(site -> isStale(learnedShape(site))).toList();
      stale.forEach(learnedShapes::remove);
    } while (!stale.isEmpty());
    assumedShapes = new HashMap<>(learnedShapes);
    learned = false;
  }

  /** Whether the shape holds an array whose columns are no longer those of its site. */
  private boolean isStale(Val shape) {
    if (shape instanceof Obj array && array.layout() instanceof Layout.FlatArray flat) {
      return !FlatArrays.leafTypes(array).equals(Shapes.holes(learnedShape(flat.site())));
    }
    List<Val> inner =
        shape instanceof Obj object
            ? object.parts()
            : shape instanceof Choice choice ? choice.alternatives() : List.of();
    return inner.stream().anyMatch(this::isStale);
  }

  /** Whether this pass has made an assumption that proved wrong. */
  public boolean hasLearned() {
    return learned;
  }

  void countSteps(int count) {
    steps += count;
    if (steps > MAX_STEPS) {
      throw new LimitExceeded(
          "is too large: with all that it calls, it takes more than %d steps to evaluate"
              .formatted(MAX_STEPS));
    }
  }

  /** The shape for which this pass lays out the arrays of a site. */
  Val assumedShape(Layout.Site site) {
    return assumedShapes.getOrDefault(site, Val.NONE);
  }

  Val learnedShape(Layout.Site site) {
    return learnedShapes.getOrDefault(site, Val.NONE);
  }

  void learnElement(Layout.Site site, Val element, Facts facts) {
    Val before = learnedShape(site);
    Val after = Shapes.loosen(Shapes.widen(before, element, facts));
    if (!after.equals(before)) {
      learnedShapes.put(site, after);
      learned = true;
    }
  }

  boolean mustExist(Layout.Site site) {
    return mustExist.contains(site);
  }

  /** Restarts if any of these sites was not yet known to need real memory. */
  void requireExistence(Set<Layout.Site> sites) {
    if (mustExist.addAll(sites)) {
      throw new Restart();
    }
  }

  Restart cannotDissolve(Layout.Site site) {
    mustExist.add(site);
    return new Restart();
  }

  boolean mayDefer() {
    return mayDefer;
  }

  Restart cannotDefer() {
    mayDefer = false;
    return new Restart();
  }

  public boolean mustDecode(List<Integer> field) {
    return fieldsToDecode.contains(field);
  }

  public void learnUsed(List<Integer> field) {
    learned |= fieldsToDecode.add(field);
  }
}
