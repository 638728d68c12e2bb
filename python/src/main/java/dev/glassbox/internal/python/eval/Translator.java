package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.NullHazard;
import dev.glassbox.internal.ir.Translation;
import dev.glassbox.internal.ir.passes.NullFailures;
import dev.glassbox.internal.ir.passes.Passes;
import dev.glassbox.internal.python.PythonSite;
import dev.glassbox.internal.python.PythonTranslation;
import dev.glassbox.internal.python.describer.Inspection;
import dev.glassbox.internal.python.value.Knowledge;
import dev.glassbox.internal.runtime.python.Captures;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs passes over one call until one has assumed nothing wrong, and finishes its graph. */
public final class Translator {
  private static final int MAX_PASSES = 40;

  /** Past this many instructions a graph that was unrolled less is likelier to fit a kernel. */
  private static final int ROOMY_SIZE = 1200;

  private final Program program;
  private final Knowledge knowledge = new Knowledge();
  private List<String> lostResults = List.of();
  private List<NullHazard> nullFailures = List.of();

  private Translator(Inspection inspection, PythonSite site) {
    this.program = new Program(inspection, site);
  }

  public static PythonTranslation translate(Inspection inspection, PythonSite site) {
    Translator translator = new Translator(inspection, site);
    try {
      try {
        return translator.translate(false);
      } catch (Declined declined) {
        if (!declined.isAboutSize) {
          throw declined;
        }
        return translator.translate(true);
      }
    } catch (Declined declined) {
      return PythonTranslation.declined(
              site.arguments(), site.result(), String.valueOf(declined.getMessage()))
          .noting(translator.warnings(), translator.nullFailures);
    }
  }

  private List<String> warnings() {
    return Stream.concat(lostResults.stream(), program.unrepeatable.warning().stream()).toList();
  }

  private PythonTranslation translate(boolean isFrugal) {
    Budget budget = new Budget();
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      if (pass == MAX_PASSES / 2) {
        // Each literal that changes has cost a pass so far.
        knowledge.makeAllReal();
      }
      knowledge.startPass();
      Evaluator evaluator = new Evaluator(program, knowledge, budget, isFrugal);
      Graph graph;
      try {
        graph = evaluator.run();
        evaluator.sharing.check();
      } catch (Stop assumedTooMuch) {
        continue;
      } catch (StackOverflowError tooDeep) {
        throw Declined.tooLarge();
      }
      return finish(graph, evaluator);
    }
    throw new Declined(
        "it is too large: it fills too many containers from each other; split it into smaller UDFs",
        true);
  }

  private PythonTranslation finish(Graph graph, Evaluator evaluator) {
    lostResults = evaluator.lostResults.warnings(graph);
    Reduction.apply(graph);
    nullFailures = NullFailures.of(graph);
    Passes.simplify(graph);
    int size = graph.blocks().stream().mapToInt(block -> 1 + block.instructions().size()).sum();
    if (size > ROOMY_SIZE && !evaluator.isFrugal) {
      throw Declined.tooLarge();
    }
    Optional<String> declined = Odds.against(graph).map(Reasons::advised);
    if (evaluator.sharing.replayMayChangeCapture()) {
      throw new Declined(
          declined.orElse("on a path that only Python can run, it may change a captured object"));
    }
    Invariants.hoist(graph, evaluator.sharing.mayChangeArguments());
    Searches.speedUp(graph);
    Recycling.apply(graph);
    Polls.addTo(graph);
    return new PythonTranslation(
        new Translation(graph, declined, Optional.empty(), false),
        new Captures(evaluator.out.constants(), program.site.broadcasts()),
        evaluator.sharing.mayChangeArguments(),
        warnings(),
        nullFailures);
  }
}
