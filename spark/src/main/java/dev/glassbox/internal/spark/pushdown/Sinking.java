package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.ir.solver.Inclusive;
import dev.glassbox.internal.ir.solver.RowFilter;
import dev.glassbox.internal.ir.solver.Solver;
import dev.glassbox.internal.ir.solver.Term;
import dev.glassbox.internal.spark.call.Call;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.report.Findings;
import dev.glassbox.internal.spark.typed.TypedFilterSite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.plans.InnerLike;
import org.apache.spark.sql.catalyst.plans.LeftSemi$;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LeafNode;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;

/**
 * Walks down a plan with the rows that the operators above still need. It passes filters,
 * projections and the sides of joins that are never filled with NULLs. Any other operator needs
 * every row.
 */
final class Sinking {
  private static final String ANY_ROW =
      "as far as Glassbox can tell, any row may match, fail or have effects, here or in a neighbour";
  private static final String NO_COLUMN =
      "its arguments are no scanned columns, or come through an operator that stops a filter";
  private static final String NOTHING_TO_GAIN =
      "no test of a scanned column would remove more than NULLs and keep some rows";

  /**
   * The rows that must not be lost.
   *
   * @param conditions the conditions that narrowed them
   */
  private record Demand(Inclusive rows, List<Term> conditions) {}

  private final Solver solver = new Solver();
  private final Demand everything = new Demand(solver.everything(), List.of());
  private final Terms terms = new Terms();
  private final EarlyEvaluation early;
  private final List<Derivation.Added> added = new ArrayList<>();
  private final IdentityHashMap<Call, String> obstacles = new IdentityHashMap<>();

  private Sinking(LogicalPlan plan) {
    this.early = new EarlyEvaluation(plan);
  }

  static Derivation derive(LogicalPlan plan) {
    Sinking sinking = new Sinking(plan);
    LogicalPlan filtered = sinking.visit(plan, sinking.everything);
    return new Derivation(filtered, sinking.added, sinking.terms.calls(), sinking.obstacles);
  }

  private LogicalPlan visit(LogicalPlan plan, Demand demand) {
    Optional<TypedFilterSite> typed = TypedFilterSite.of(plan);
    if (typed.isPresent()) {
      LogicalPlan input = typed.get().input();
      Term verdict = terms.of(typed.get().call(), input);
      return typed.get().withInput(visit(input, narrowed(demand, verdict, List.of())));
    } else if (plan instanceof Filter filter) {
      Demand below = through(demand, filter.condition(), filter.child(), early.inFilter(filter));
      return filter.child() instanceof LeafNode
          ? filterScan(filter.child(), Optional.of(filter.condition()), below).orElse(plan)
          : plan.mapChildren(child -> visit(child, below));
    } else if (plan instanceof Project project && !demand.rows.isEverything()) {
      List<Term> computed = new ArrayList<>(terms.definitions(project));
      EarlyEvaluation.inProjection(project)
          .forEach(part -> computed.add(terms.of(part, project.child())));
      Term all = new Term.Unknown(computed, false);
      Demand below = new Demand(demand.rows.or(solver.hazardsOf(all)), demand.conditions);
      if (below.rows.isEverything()) {
        stopped(demand.conditions, "a projection below it may fail or have effects on any row");
      }
      return plan.mapChildren(child -> visit(child, below));
    } else if (plan instanceof Join join) {
      return visitJoin(join, demand);
    } else if (plan instanceof LeafNode) {
      return filterScan(plan, Optional.empty(), demand).orElse(plan);
    }
    stopped(demand.conditions, "a filter does not pass " + plan.nodeName());
    return plan.mapChildren(child -> visit(child, everything));
  }

  private LogicalPlan visitJoin(Join join, Demand demand) {
    Demand below = demand;
    if (join.condition().isDefined()) {
      Expression condition = join.condition().get();
      List<Expression> risky = EarlyEvaluation.inJoin(condition);
      boolean drops = join.joinType() instanceof InnerLike || join.joinType() == LeftSemi$.MODULE$;
      below = through(demand, drops ? condition : Literal.TrueLiteral(), join, risky);
    }
    // A side that ends up empty or shared differently changes how often the sides are run.
    if (!below.rows.isEverything()
        && (Risk.mayHaveEffects(join.left()) || Risk.mayHaveEffects(join.right()))) {
      stopped(
          below.conditions,
          "a side of the join is observed, or runs code that Glassbox cannot see through");
      below = everything;
    } else if (join.left().isStreaming() && join.right().isStreaming()) {
      stopped(below.conditions, "a join of two streams keeps rows for later batches");
      below = everything;
    }
    List<LogicalPlan> sides = new ArrayList<>();
    for (boolean left : new boolean[] {true, false}) {
      LogicalPlan side = left ? join.left() : join.right();
      boolean leaveAlone = RuntimeFilters.mayShowIn(join, left ? join.right() : join.left());
      sides.add(leaveAlone ? side : visit(side, Terms.keepsRows(join, left) ? below : everything));
    }
    return Trees.withChildren(join, sides);
  }

  private Demand through(
      Demand demand, Expression condition, LogicalPlan input, List<Expression> evaluatedEarly) {
    Term test =
        Conjunctions.conjuncts(condition).stream()
            .map(conjunct -> terms.ofConjunct(conjunct, input))
            .reduce(Term.And::new)
            .orElseThrow();
    return narrowed(demand, test, evaluatedEarly.stream().map(e -> terms.of(e, input)).toList());
  }

  private Demand narrowed(Demand demand, Term condition, List<Term> evaluatedEarly) {
    Inclusive rows =
        solver
            .neededBy(condition, demand.rows)
            .or(solver.hazardsOf(new Term.Unknown(evaluatedEarly, false)));
    List<Term> conditions =
        Stream.concat(demand.conditions.stream(), Stream.of(condition)).toList();
    if (rows.isEverything()) {
      forEachCall(
          conditions,
          (call, columns) -> obstacles.putIfAbsent(call, columns.isEmpty() ? NO_COLUMN : ANY_ROW));
    }
    return new Demand(rows, conditions);
  }

  private Optional<LogicalPlan> filterScan(
      LogicalPlan scan, Optional<Expression> existing, Demand demand) {
    Optional<Source> source = demand.rows.isEverything() ? Optional.empty() : Source.of(scan);
    if (source.isEmpty()) {
      stopped(demand.conditions, scan.nodeName() + " takes no filters");
      return Optional.empty();
    }
    Offer offer = new Offer(source.get(), demand.rows);
    RowFilter filter = offer.filter();
    List<Expression> predicates =
        Predicates.worthAdding(filter, scan).stream().map(source.get()::spelled).toList();
    Optional<Expression> derived = Conjunctions.missingFrom(existing, predicates);
    boolean isThere = derived.isEmpty() && !predicates.isEmpty();
    stopped(demand.conditions, isThere ? "the query has that filter already" : NOTHING_TO_GAIN);
    forEachCall(
        demand.conditions,
        (call, columns) -> offer.refusal(columns).ifPresent(why -> obstacles.put(call, why)));
    derived.ifPresent(SubqueryFilters::mark);
    derived.ifPresent(found -> added.add(new Derivation.Added(found, causes(filter, demand))));
    // One filter, because a V2 source is offered only the lowest.
    return derived.map(found -> new Filter(Conjunctions.putBefore(found, existing), scan));
  }

  private List<Call> causes(RowFilter filter, Demand demand) {
    Set<Long> filtered = filter.tests().map(t -> t.column().id()).collect(Collectors.toSet());
    List<Call> causes = new ArrayList<>();
    for (Term part : Terms.partsOf(demand.conditions)) {
      terms
          .callOf(part)
          .filter(call -> call.translation().frozenCaptures() || saysSomethingOf(part, filtered))
          .ifPresent(causes::add);
    }
    return causes;
  }

  private boolean saysSomethingOf(Term call, Set<Long> columns) {
    return !solver.hazardsOf(call).isEverything()
        && !Collections.disjoint(columnsOf(call), columns);
  }

  private static Set<Long> columnsOf(Term term) {
    return Terms.partsOf(List.of(term)).stream()
        .flatMap(
            part -> part instanceof Term.Read read ? Stream.of(read.column().id()) : Stream.empty())
        .collect(Collectors.toSet());
  }

  /** Keeps the first reason for each call in these conditions. */
  private void stopped(List<Term> conditions, String reason) {
    forEachCall(conditions, (call, columns) -> obstacles.putIfAbsent(call, reason));
  }

  /** Gives each call with the scanned columns that it reads. Only a report needs them. */
  private void forEachCall(List<Term> conditions, BiConsumer<Call, Set<Long>> action) {
    if (Findings.areWanted()) {
      for (Term part : Terms.partsOf(conditions)) {
        terms.callOf(part).ifPresent(call -> action.accept(call, columnsOf(part)));
      }
    }
  }
}
