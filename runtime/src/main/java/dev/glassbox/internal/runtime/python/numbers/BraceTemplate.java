package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Prepared;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.text.StrBuilder;
import dev.glassbox.internal.runtime.python.text.Unicode;
import dev.glassbox.internal.runtime.text.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The receiver of {@code str.format}. One that is malformed, or reads an attribute, gives up. */
@Prepared
public final class BraceTemplate implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * @param path a Long or a Text that names the argument, and one for each pair of brackets
   * @param nested the specification, if it has fields of its own
   */
  private record Field(
      Text before,
      List<Object> path,
      char conversion,
      FormatSpec spec,
      @Nullable BraceTemplate nested)
      implements Serializable {}

  private final Field[] fields;
  private final Text after;

  private BraceTemplate(List<Field> fields, String after) {
    this.fields = fields.toArray(new Field[0]);
    this.after = Text.of(after);
  }

  public static BraceTemplate of(Text template) {
    return new Parser(template.toString()).template();
  }

  @Model("str.format(self, /, *args)")
  public static Text format(BraceTemplate self, PyTuple positional) {
    return self.fill(positional, null);
  }

  @Model("str.format(self, /, *args, **kwargs)")
  public static Text formatNamed(BraceTemplate self, PyTuple positional, PyDict named) {
    return self.fill(positional, named);
  }

  @Model("str.format_map(self, mapping, /)")
  public static Text formatMap(BraceTemplate self, @Nullable Object mapping) {
    if (mapping == null) {
      throw GiveUp.onRow();
    }
    return self.fill(null, mapping);
  }

  private Text fill(@Nullable PyTuple positional, @Nullable Object named) {
    if (fields.length == 1 && fields[0].before.isEmpty() && after.isEmpty()) {
      return fill(fields[0], positional, named);
    }
    StrBuilder out = new StrBuilder();
    for (Field field : fields) {
      out.append(field.before);
      out.append(fill(field, positional, named));
    }
    out.append(after);
    return out.toText();
  }

  private static Text fill(Field field, @Nullable PyTuple positional, @Nullable Object named) {
    Object value = argument(field.path.get(0), positional, named);
    for (int i = 1; i < field.path.size(); i++) {
      value = Formats.item(value, field.path.get(i));
    }
    if (field.conversion != FormatSpec.NONE) {
      value = Formats.converted(value, field.conversion);
    }
    return field.nested == null
        ? Formats.formatValue(value, field.spec)
        : Formats.format(value, field.nested.fill(positional, named));
  }

  private static @Nullable Object argument(
      Object name, @Nullable PyTuple positional, @Nullable Object named) {
    if (name instanceof Long index) {
      if (positional == null || index >= positional.size()) {
        throw positional == null ? PyError.VALUE : PyError.INDEX;
      }
      return positional.get(index.intValue());
    } else if (named == null) {
      throw PyError.KEY;
    }
    return Formats.item(named, name);
  }

  private static final class Parser {
    private final Scanner in;
    private long automatic;
    private boolean isManual;

    Parser(String template) {
      in = new Scanner(template);
    }

    BraceTemplate template() {
      List<Field> fields = new ArrayList<>();
      StringBuilder literal = new StringBuilder(in.until("{}"));
      while (!in.isDone()) {
        char brace = in.oneOf("{}");
        if (in.skip(brace)) {
          literal.append(brace);
        } else if (brace == '{') {
          fields.add(field(literal.toString(), true));
          literal.setLength(0);
        } else {
          throw GiveUp.onRow();
        }
        literal.append(in.until("{}"));
      }
      return new BraceTemplate(fields, literal.toString());
    }

    private Field field(String before, boolean mayNest) {
      List<Object> path = new ArrayList<>(List.of(argumentName()));
      while (in.skip('[')) {
        path.add(key(in.until("]{}")));
        in.expect(']');
      }
      char conversion = FormatSpec.NONE;
      if (in.skip('!')) {
        conversion = in.oneOf("sra");
        GiveUp.unless(conversion != FormatSpec.NONE);
      }
      List<Field> inner = new ArrayList<>();
      String spec = "";
      if (in.skip(':')) {
        for (spec = in.until("{}"); mayNest && in.skip('{'); spec = in.until("{}")) {
          inner.add(field(spec, false));
        }
      }
      in.expect('}');
      BraceTemplate nested = inner.isEmpty() ? null : new BraceTemplate(inner, spec);
      return new Field(Text.of(before), path, conversion, FormatSpec.of(Text.of(spec)), nested);
    }

    private Object argumentName() {
      String written = in.until("{}[.!:");
      Object name = written.isEmpty() ? (Object) automatic++ : key(written);
      isManual |= !written.isEmpty() && name instanceof Long;
      GiveUp.unless(!isManual || automatic == 0);
      return name;
    }

    private static Object key(String written) {
      GiveUp.unless(!written.isEmpty());
      if (Unicode.decimalValue(written.codePointAt(0)) < 0) {
        return Text.of(written);
      }
      Scanner digits = new Scanner(written);
      long index = digits.number();
      GiveUp.unless(digits.isDone() && index <= Scanner.MAX_NUMBER);
      return index;
    }
  }
}
