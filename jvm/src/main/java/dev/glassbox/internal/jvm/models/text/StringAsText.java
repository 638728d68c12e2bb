package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Characters;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.DecimalParsing;
import dev.glassbox.internal.runtime.text.Edits;
import dev.glassbox.internal.runtime.text.Joins;
import dev.glassbox.internal.runtime.text.Parsing;
import dev.glassbox.internal.runtime.text.Printing;
import dev.glassbox.internal.runtime.text.ScalaLines;
import dev.glassbox.internal.runtime.text.Searches;
import dev.glassbox.internal.runtime.text.Slices;
import dev.glassbox.internal.runtime.text.Splitting;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.TextBuilder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;
import scala.math.ScalaNumber;

/** The methods of Scala's {@code StringOps} that no other sequence has. */
abstract class StringAsText extends Characters {
  /** Scala wraps null too, and some methods take it. */
  final @Nullable Text wrapped;

  StringAsText(@Nullable Text wrapped) {
    this.wrapped = wrapped;
  }

  final Text text() {
    return notNull(wrapped);
  }

  public byte toByte() {
    return ParsingModels.parseByte(Eval.as(wrapped));
  }

  public short toShort() {
    return ParsingModels.parseShort(Eval.as(wrapped));
  }

  public int toInt() {
    return ParsingModels.parseInt(Eval.as(wrapped));
  }

  public long toLong() {
    return ParsingModels.parseLong(wrapped, 10);
  }

  public float toFloat() {
    return ParsingModels.parseFloat(text());
  }

  public double toDouble() {
    return ParsingModels.parseDouble(text());
  }

  public boolean toBoolean() {
    if (wrapped != null) {
      // Scala 2.13 also folds the long s.
      boolean mayMatch = Eval.isScala213() || wrapped.isAscii();
      if (spells("true") || (mayMatch && spells("false"))) {
        return wrapped.length() == "true".length();
      }
    }
    throw Eval.failure(IllegalArgumentException.class);
  }

  public Option<Object> toBooleanOption() {
    boolean isTrue = spells("true");
    return isTrue || spells("false") ? new Some<>(isTrue) : Option.empty();
  }

  private boolean spells(String word) {
    return Searches.equalsIgnoreCase(text(), Eval.text(word));
  }

  public Option<Object> toByteOption() {
    long value = Parsing.toLong(text(), 10);
    return value == (byte) value ? new Some<>((byte) value) : Option.empty();
  }

  public Option<Object> toShortOption() {
    long value = Parsing.toLong(text(), 10);
    return value == (short) value ? new Some<>((short) value) : Option.empty();
  }

  public Option<Object> toIntOption() {
    long value = Parsing.toLong(text(), 10);
    return value == (int) value ? new Some<>((int) value) : Option.empty();
  }

  public Option<Object> toLongOption() {
    long value = Parsing.toLong(text(), 10);
    return value != Parsing.FAILED || Parsing.isLeastLong(text(), 10)
        ? new Some<>(value)
        : Option.empty();
  }

  public Option<Object> toFloatOption() {
    float value = DecimalParsing.toFloat(text());
    return !Float.isNaN(value) || DecimalParsing.spellsNaN(text())
        ? new Some<>(value)
        : Option.empty();
  }

  public Option<Object> toDoubleOption() {
    double value = DecimalParsing.toDouble(text());
    return !Double.isNaN(value) || DecimalParsing.spellsNaN(text())
        ? new Some<>(value)
        : Option.empty();
  }

  public Text $times(int count) {
    return count <= 0 && Eval.isScala213() ? Eval.text("") : Joins.repeat(text(), count);
  }

  public @Nullable Text capitalize() {
    if (wrapped == null || wrapped.isEmpty()) {
      return wrapped;
    }
    char first = wrapped.charAt(0);
    if (Eval.isScala213() ? !Character.isLowerCase(first) : Character.isUpperCase(first)) {
      return wrapped;
    }
    return Edits.withCharAt(wrapped, 0, Character.toUpperCase(first));
  }

  public Text stripPrefix(Text prefix) {
    return text().hasPrefix(notNull(prefix))
        ? Slices.substring(text(), prefix.length(), text().length())
        : text();
  }

  public Text stripSuffix(Text suffix) {
    return text().hasSuffix(notNull(suffix))
        ? Slices.substring(text(), 0, text().length() - suffix.length())
        : text();
  }

  public Text replaceAllLiterally(Text target, Text replacement) {
    return Edits.replace(text(), notNull(target), notNull(replacement));
  }

  public Text stripLineEnd() {
    return ScalaLines.stripEnd(text(), Eval.isScala213());
  }

  public Text stripMargin() {
    return stripMargin('|');
  }

  public Text stripMargin(char margin) {
    return ScalaLines.stripMargin(text(), margin, Eval.isScala213());
  }

  @Model(name = {"linesIterator", "lines"})
  public Object linesIterator() {
    return lines(false);
  }

  public Object linesWithSeparators() {
    return lines(true);
  }

  private Object lines(boolean keepEnds) {
    return Boundary.sequence(
        ScalaRegex.ITERATOR,
        Boundary.elements(ScalaLines.split(text(), keepEnds, Eval.isScala213())));
  }

  public Text[] split(char separator) {
    return Splitting.split(text(), Printing.ofChar(separator), 0);
  }

  public Text[] split(char[] separators) {
    TextBuilder regex = new TextBuilder();
    regex.append('[');
    for (char separator : separators) {
      if (separator >= 0x80 || !Character.isLetterOrDigit(separator)) {
        regex.append('\\');
      }
      regex.append(separator);
    }
    regex.append(']');
    return Patterns.split(text(), regex.toText());
  }

  public ScalaRegex r() {
    return ScalaRegex.of(text(), new Object[0]);
  }

  public ScalaRegex r(@Any Object groupNames) {
    return ScalaRegex.of(text(), groupNames);
  }

  public Text format(@Any Object arguments) {
    return formatLocal(Formatting.defaultLocale(), arguments);
  }

  public Text formatLocal(Locale locale, @Any Object arguments) {
    return Formatting.apply(locale, text(), new Unwrapped(Boundary.elements(arguments)));
  }

  public int compare(@Any Object other) {
    return StringQueries.compareToAny(text(), other);
  }

  public boolean $less(@Any Object other) {
    return compare(other) < 0;
  }

  public boolean $less$eq(@Any Object other) {
    return compare(other) <= 0;
  }

  public boolean $greater(@Any Object other) {
    return compare(other) > 0;
  }

  public boolean $greater$eq(@Any Object other) {
    return compare(other) >= 0;
  }

  /** Scala formats its big numbers as the JDK's. */
  private record Unwrapped(Source arguments) implements Source {
    @Override
    public int size() {
      return arguments.size();
    }

    @Override
    public Object get(int index) {
      Object argument = arguments.get(index);
      return argument instanceof ScalaNumber number ? number.underlying() : argument;
    }
  }
}
