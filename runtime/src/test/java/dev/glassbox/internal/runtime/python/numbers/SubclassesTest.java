package dev.glassbox.internal.runtime.python.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Dialect;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.text.UrlParsing;
import dev.glassbox.internal.runtime.python.time.Calendars;
import dev.glassbox.internal.runtime.text.Text;
import org.junit.jupiter.api.Test;

/** Values that are a tuple or an int to Python, though not of the runtime's class for one. */
class SubclassesTest {
  @Test
  void thePartsOfAUrlAreNotOneValueToPercent() {
    Object parts = UrlParsing.split(Text.of("a"), Text.EMPTY, true);
    assertThatThrownBy(() -> Formats.percent(Text.of("%s"), parts)).isInstanceOf(GiveUp.class);
    assertThat(Formats.percent(Text.of("%.11s"), PyTuple.of(parts))).hasToString("SplitResult");
  }

  @Test
  void aWeekdayIsNoWrongTypeToQuantize() {
    Object weekday = Calendars.weekday(2020, 1, 1, new Dialect(12, 0, "", false));
    PyDecimal one = PyDecimal.parse(Text.of("1"));
    assertThatThrownBy(() -> DecimalMethods.quantize(one, weekday, null))
        .isInstanceOf(GiveUp.class);
    assertThatThrownBy(() -> DecimalMethods.quantize(one, 0.5, null)).isSameAs(PyError.TYPE);
  }
}
