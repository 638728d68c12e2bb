package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.drawn.Evaluation;
import dev.glassbox.internal.ir.drawn.Stored;
import java.util.List;
import java.util.Objects;

/** Evaluates terms and filters on one row, as SQL would. A column's id is its position. */
final class Sql {
  private final List<?> row;
  private boolean metHazard;

  private Sql(List<?> row) {
    this.row = row;
  }

  /** Whether the row passes the condition, or is a hazard for it. */
  static boolean needs(Term condition, List<?> row) {
    Sql sql = new Sql(row);
    return Objects.equals(sql.valueOf(condition), 1) || sql.metHazard;
  }

  static boolean admits(RowFilter filter, List<?> row) {
    if (filter instanceof RowFilter.Test test) {
      return isAmong(new Sql(row).read(test.column()), test.values());
    }
    return filter instanceof RowFilter.Any any
        ? any.parts().stream().anyMatch(part -> admits(part, row))
        : filter.conjuncts().stream().allMatch(part -> admits(part, row));
  }

  private Object valueOf(Term term) {
    if (term instanceof Term.Read read) {
      return read(read.column());
    } else if (term instanceof Term.Call call) {
      Object result =
          Evaluation.of(call.graph(), call.arguments().stream().map(this::valueOf).toList());
      metHazard |= Evaluation.HAZARD.equals(result);
      return metHazard ? null : result;
    } else if (term instanceof Term.Test test) {
      Object operand = valueOf(test.operand());
      return operand == null ? null : bit(isAmong(operand, test.values()));
    } else if (term instanceof Term.IsNull test) {
      return bit(valueOf(test.operand()) == null);
    } else if (term instanceof Term.If choice) {
      boolean holds = Objects.equals(valueOf(choice.condition()), 1);
      return valueOf(holds ? choice.ifTrue() : choice.otherwise());
    } else if (term instanceof Term.And and) {
      Object left = valueOf(and.left());
      Object right = Objects.equals(left, 0) ? left : valueOf(and.right());
      return left == null && !Objects.equals(right, 0) ? null : right;
    } else if (term instanceof Term.Struct struct) {
      return struct.fields().stream().map(this::valueOf).toList();
    } else if (term instanceof Term.Field field) {
      return fieldOf(valueOf(field.struct()), field.ordinal());
    }
    return ((Term.Literal) term).value().value();
  }

  private Object read(Column column) {
    Object value = row.get((int) column.id());
    for (int ordinal : column.path()) {
      value = fieldOf(value, ordinal);
    }
    return value;
  }

  private static Object fieldOf(Object struct, int ordinal) {
    return struct == null ? null : ((List<?>) struct).get(ordinal);
  }

  /** Strings compare by their bytes. */
  private static boolean isAmong(Object value, Values values) {
    if (value == null || values instanceof Values.Nullness) {
      return values == (value == null ? Values.Nullness.NULL : Values.Nullness.NOT_NULL);
    } else if (values instanceof Values.OneOf list) {
      return list.texts().stream().map(Stored::of).anyMatch(value::equals) != list.negated();
    } else if (values instanceof Values.Match match) {
      return new Values.Match(match.position(), Stored.of(match.part()).bytes(), match.negated())
          .contains(Constant.text(((Stored) value).bytes()));
    }
    return values.contains(Evaluation.constant(value));
  }

  private static Integer bit(boolean truth) {
    return truth ? 1 : 0;
  }
}
