package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.solver.Values.Nullness;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds the rows that a query cannot do without. A row is a <em>hazard</em> if evaluating a term on
 * it may throw, have an effect, be replayed or enter a loop.
 *
 * <p>One solver serves one plan, on one thread. Only its own answers can be combined.
 */
public final class Solver {
  private final Diagrams diagrams = new Diagrams();
  private final Variables variables = new Variables(diagrams);
  private final IdentityHashMap<Term, Map<Values, Diagram>> answers = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Diagram> hazards = new IdentityHashMap<>();
  private final IdentityHashMap<Term, CallSolver> calls = new IdentityHashMap<>();

  public Inclusive everything() {
    return inclusive(Diagram.ALL);
  }

  /** Every row that is a hazard for this term. */
  public Inclusive hazardsOf(Term term) {
    return inclusive(hazard(term));
  }

  /** Every row that is a hazard for this condition, or that passes it and is then still needed. */
  public Inclusive neededBy(Term condition, Inclusive neededAfter) {
    return inclusive(where(condition, Ranges.TRUE)).and(neededAfter).or(hazardsOf(condition));
  }

  /** The rows on which the term may be among these values. Its own hazards may be left out. */
  Diagram where(Term term, Values values) {
    Map<Values, Diagram> known = answers.computeIfAbsent(term, unused -> new HashMap<>());
    Diagram rows = known.get(values);
    if (rows == null) {
      rows = solve(term, values);
      known.put(values, rows);
    }
    return rows;
  }

  /** What a field of this struct is, leaving aside the hazards of making the struct. */
  static Term fieldOf(Term struct, int ordinal) {
    if (struct instanceof Term.Read read && read.column().type() instanceof SqlType.Struct) {
      return new Term.Read(read.column().field(ordinal));
    } else if (struct instanceof Term.Struct made) {
      return made.fields().get(ordinal);
    } else if (struct instanceof Term.Field field) {
      return fieldOf(fieldOf(field.struct(), field.ordinal()), ordinal);
    } else if (struct instanceof Term.Computed computed) {
      return new Term.Computed(new Term.Field(computed.term(), ordinal));
    }
    return Term.unknown();
  }

  private Diagram solve(Term term, Values values) {
    if (term instanceof Term.Read read) {
      return variables.rowsWhere(read.column(), values);
    } else if (term instanceof Term.Literal literal) {
      return values.contains(literal.value()) ? Diagram.ALL : Diagram.NONE;
    } else if (term instanceof Term.Struct) {
      return values == Nullness.NULL ? Diagram.NONE : Diagram.ALL;
    } else if (term instanceof Term.Field field) {
      return where(fieldOf(field.struct(), field.ordinal()), values);
    } else if (term instanceof Term.Call call) {
      return solverOf(call).whereResult(values);
    } else if (term instanceof Term.Computed computed) {
      return diagrams.or(where(computed.term(), values), hazard(computed.term()));
    } else if (term instanceof Term.If choice) {
      return eitherBranch(choice, branch -> where(branch, values));
    } else if (term instanceof Term.Unknown) {
      return Diagram.ALL;
    }
    Diagram rows = values == Nullness.NULL ? whereUndecided(term) : Diagram.NONE;
    for (boolean truth : new boolean[] {true, false}) {
      if (values.contains(Constant.of(truth))) {
        rows = diagrams.or(rows, whereDecided(term, truth));
      }
    }
    return rows;
  }

  private Diagram whereDecided(Term predicate, boolean truth) {
    if (predicate instanceof Term.Test test) {
      return where(test.operand(), truth ? test.values() : test.values().complement());
    } else if (predicate instanceof Term.IsNull test) {
      return where(test.operand(), truth ? Nullness.NULL : Nullness.NOT_NULL);
    }
    Term.And and = (Term.And) predicate;
    return truth
        ? diagrams.and(where(and.left(), Ranges.TRUE), where(and.right(), Ranges.TRUE))
        : diagrams.or(where(and.left(), Ranges.FALSE), where(and.right(), Ranges.FALSE));
  }

  private Diagram whereUndecided(Term predicate) {
    if (predicate instanceof Term.Test test) {
      return where(test.operand(), Nullness.NULL);
    } else if (predicate instanceof Term.And and) {
      return diagrams.or(
          diagrams.and(where(and.left(), Nullness.NULL), nullOr(and.right(), Ranges.TRUE)),
          diagrams.and(where(and.left(), Ranges.TRUE), where(and.right(), Nullness.NULL)));
    }
    return Diagram.NONE;
  }

  private Diagram hazard(Term term) {
    Diagram rows = hazards.get(term);
    if (rows == null) {
      rows = findHazard(term);
      hazards.put(term, rows);
    }
    return rows;
  }

  private Diagram findHazard(Term term) {
    if (term instanceof Term.Call call) {
      return diagrams.or(anyHazard(call.arguments()), solverOf(call).hazard());
    } else if (term instanceof Term.And and) {
      Diagram later = diagrams.and(nullOr(and.left(), Ranges.TRUE), hazard(and.right()));
      return diagrams.or(hazard(and.left()), later);
    } else if (term instanceof Term.If choice) {
      return diagrams.or(hazard(choice.condition()), eitherBranch(choice, this::hazard));
    } else if (term instanceof Term.Unknown unknown && unknown.hazardous()) {
      return Diagram.ALL;
    }
    return anyHazard(term.operands());
  }

  private Diagram anyHazard(List<Term> terms) {
    return terms.stream().map(this::hazard).reduce(Diagram.NONE, diagrams::or);
  }

  private Diagram eitherBranch(Term.If choice, Function<Term, Diagram> rowsOf) {
    return diagrams.or(
        diagrams.and(where(choice.condition(), Ranges.TRUE), rowsOf.apply(choice.ifTrue())),
        diagrams.and(nullOr(choice.condition(), Ranges.FALSE), rowsOf.apply(choice.otherwise())));
  }

  Diagram nullOr(Term term, Values values) {
    return diagrams.or(where(term, Nullness.NULL), where(term, values));
  }

  private CallSolver solverOf(Term.Call call) {
    CallSolver solver = calls.get(call);
    if (solver == null) {
      solver = new CallSolver(this, diagrams, call);
      calls.put(call, solver);
    }
    return solver;
  }

  private Inclusive inclusive(Diagram rows) {
    return new Inclusive(diagrams, variables, rows);
  }
}
