package dev.glassbox.internal.runtime.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.runtime.text.Text;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DaysTest {
  private final Random random = new Random(1);

  @Test
  void fieldsAgreeWithLocalDate() {
    IntStream edges = IntStream.of(Integer.MIN_VALUE, Integer.MAX_VALUE, -719_528, -719_529);
    IntStream.concat(edges, IntStream.concat(IntStream.range(-30_000, 50_000), random.ints(20_000)))
        .forEach(
            day -> {
              LocalDate date = LocalDate.ofEpochDay(day);
              assertThat(
                      List.of(
                          Days.toDate(day),
                          Days.dayOfYear(day),
                          Days.dayOfWeek(day),
                          Days.lengthOfMonth(day),
                          Days.toText(day).toString(),
                          Days.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth())))
                  .isEqualTo(
                      List.of(
                          date,
                          date.getDayOfYear(),
                          date.getDayOfWeek(),
                          date.lengthOfMonth(),
                          date.toString(),
                          (long) day));
            });
  }

  @Test
  void monthArithmeticAgreesWithLocalDate() {
    for (int i = 0; i < 20_000; i++) {
      int bound = i % 2 == 0 ? 1000 : Integer.MAX_VALUE;
      int from = random.nextInt(-bound, bound);
      int other = random.nextInt(-bound, bound);
      LocalDate date = LocalDate.ofEpochDay(from);
      assertThat(Days.plusMonths(from, other)).isEqualTo(date.plusMonths(other).toEpochDay());
      assertThat(Days.monthsBetween(from, other))
          .isEqualTo(ChronoUnit.MONTHS.between(date, LocalDate.ofEpochDay(other)));
    }
  }

  @Test
  void isoTextParsesAsLocalDate() {
    for (int i = 0; i < 10_000; i++) {
      String valid = LocalDate.ofEpochDay(random.nextInt(-900_000, 4_000_000)).toString();
      String text = Outcomes.garble(valid, "0123456789-+ T٣", random);
      LocalDate expected =
          Outcomes.orNull(DateTimeParseException.class, () -> LocalDate.parse(text));
      assertThat(IsoText.parseDay(Text.of(text)))
          .as(text)
          .isEqualTo(expected == null ? IsoText.NONE : expected.toEpochDay());
    }
  }
}
