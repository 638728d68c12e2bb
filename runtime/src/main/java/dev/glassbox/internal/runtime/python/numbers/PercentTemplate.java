package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Prepared;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.text.StrBuilder;
import dev.glassbox.internal.runtime.python.text.Strings;
import dev.glassbox.internal.runtime.python.text.UrlParts;
import dev.glassbox.internal.runtime.text.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A string on the left of {@code %}. One that is malformed gives up. */
@Prepared
public final class PercentTemplate implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Field(Text before, @Nullable Text key, FormatSpec spec) implements Serializable {}

  private final Field[] fields;
  private final Text after;
  private final boolean hasKeys;

  private PercentTemplate(List<Field> fields, Text after) {
    this.fields = fields.toArray(new Field[0]);
    this.after = after;
    hasKeys = !fields.isEmpty() && fields.get(0).key != null;
    for (Field field : fields) {
      if (hasKeys != (field.key != null)) {
        throw GiveUp.onRow();
      }
    }
  }

  public static PercentTemplate of(Text template) {
    Scanner in = new Scanner(template.toString());
    List<Field> fields = new ArrayList<>();
    StringBuilder literal = new StringBuilder(in.until("%"));
    while (in.skip('%')) {
      if (in.skip('%')) {
        literal.append('%');
      } else {
        fields.add(new Field(Text.of(literal.toString()), key(in), spec(in)));
        literal.setLength(0);
      }
      literal.append(in.until("%"));
    }
    return new PercentTemplate(fields, Text.of(literal.toString()));
  }

  private static @Nullable Text key(Scanner in) {
    if (!in.skip('(')) {
      return null;
    }
    Text key = Text.of(in.until("()"));
    in.expect(')');
    return key;
  }

  private static FormatSpec spec(Scanner in) {
    StringBuilder written = new StringBuilder();
    for (char flag = in.oneOf("-+ #0"); flag != FormatSpec.NONE; flag = in.oneOf("-+ #0")) {
      written.append(flag);
    }
    String flags = written.toString();
    int width = Math.max(in.number(), 0);
    int precision = in.skip('.') ? Math.max(in.number(), 0) : -1;
    in.oneOf("hlL");
    char type = in.oneOf("diuoxXeEfFgGcsra");
    if (type == FormatSpec.NONE || Math.max(width, precision) > Scanner.MAX_NUMBER) {
      throw GiveUp.onRow();
    }
    boolean isLeft = flags.contains("-");
    boolean zero = flags.contains("0") && !isLeft && "csra".indexOf(type) < 0;
    return new FormatSpec(
        Text.EMPTY,
        true,
        zero ? '0' : ' ',
        isLeft ? '<' : zero ? '=' : '>',
        flags.contains("+") ? '+' : flags.contains(" ") ? ' ' : FormatSpec.NONE,
        flags.contains("#"),
        zero,
        width,
        FormatSpec.NONE,
        type == 'c' ? -1 : precision,
        type == 'i' || type == 'u' ? 'd' : type);
  }

  @Model("operator.mod(a, b, /)")
  public static Text apply(PercentTemplate template, @Nullable Object values) {
    Field[] fields = template.fields;
    if (template.hasKeys ? !(values instanceof PyDict) : !template.fits(values)) {
      throw GiveUp.onRow();
    }
    if (fields.length == 1 && fields[0].before.isEmpty() && template.after.isEmpty()) {
      return template.field(0, values);
    }
    StrBuilder out = new StrBuilder();
    for (int i = 0; i < fields.length; i++) {
      out.append(fields[i].before);
      out.append(template.field(i, values));
    }
    out.append(template.after);
    return out.toText();
  }

  /** The parts of a URL are a tuple to Python, but no {@link PyTuple}. */
  private boolean fits(@Nullable Object values) {
    return !(values instanceof UrlParts)
        && fields.length == (values instanceof PyTuple tuple ? tuple.size() : 1);
  }

  private Text field(int index, @Nullable Object values) {
    Field field = fields[index];
    if (field.key != null) {
      return format(Formats.item(values, field.key), field.spec);
    }
    return format(values instanceof PyTuple tuple ? tuple.get(index) : values, field.spec);
  }

  private static Text format(@Nullable Object value, FormatSpec spec) {
    return switch (spec.type()) {
      case 's', 'r', 'a' -> Layout.string(spec, Formats.converted(value, spec.type()));
      case 'c' -> Layout.string(spec, character(value));
      case 'd' -> decimal(value, spec);
      case 'o', 'x', 'X' -> Formats.inRadix(Numbers.toInteger(value), spec);
      default -> FloatFormats.format(Numbers.toReal(value), spec);
    };
  }

  private static Text decimal(@Nullable Object value, FormatSpec spec) {
    if (!Numbers.isNumber(value) && !(value instanceof PyDecimal)) {
      throw Numbers.wrongType(value);
    }
    Object integer = Casts.intOfValue(value);
    return integer instanceof Long small && small != Long.MIN_VALUE && spec.precision() < 0
        ? Layout.scaled(spec, small < 0, Math.abs(small), 0)
        : Formats.inRadix(integer, spec);
  }

  private static Text character(@Nullable Object value) {
    if (value instanceof Text text && Strings.length(text) == 1) {
      return text;
    } else if (value instanceof Long point && point >= 0 && point <= Character.MAX_CODE_POINT) {
      return Strings.chr(point);
    }
    throw GiveUp.onRow();
  }
}
