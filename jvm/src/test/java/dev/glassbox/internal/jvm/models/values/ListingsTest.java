package dev.glassbox.internal.jvm.models.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.jvm.model.PureCalls;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the listings against the classes that they name. */
class ListingsTest {
  private record Entry(String owner, String member, boolean repeatable) {}

  /** Libraries that Spark SQL does not bring, or has in an older version. */
  private static final List<String> OPTIONAL =
      List.of("org.joda.", "org.apache.spark.ml", "com.google.");

  private final List<Entry> entries = new ArrayList<>();

  ListingsTest() {
    new ValuesLibrary().list(Recorder::new);
  }

  @Test
  void everyListedMemberExists() {
    assertThat(
            entries.stream()
                .filter(entry -> OPTIONAL.stream().noneMatch(entry.owner::startsWith))
                .filter(entry -> matches(entry).findAny().isEmpty()))
        .isEmpty();
  }

  @Test
  void nothingRepeatableTakesWhatAKernelCanChange() {
    assertThat(
            entries.stream()
                .filter(Entry::repeatable)
                .flatMap(ListingsTest::matches)
                .filter(
                    member ->
                        Stream.of(member.getParameterTypes())
                            .anyMatch(
                                type ->
                                    type.isArray()
                                        || type == Calendar.class
                                        || type == ByteBuffer.class
                                        || type == Random.class)))
        .isEmpty();
  }

  private static Stream<Executable> matches(Entry entry) {
    try {
      Class<?> owner = Class.forName(entry.owner, false, ListingsTest.class.getClassLoader());
      return Stream.<Executable>concat(
              Stream.of(owner.getMethods()), Stream.of(owner.getConstructors()))
          .filter(
              member ->
                  describe(member)
                      .startsWith(entry.member.contains("(") ? entry.member : entry.member + "("));
    } catch (ClassNotFoundException e) {
      return Stream.empty();
    }
  }

  private static String describe(Executable member) {
    String name = member instanceof Method ? member.getName() : "<init>";
    return name + MethodType.methodType(void.class, member.getParameterTypes()).descriptorString();
  }

  private final class Recorder implements PureCalls.Listing {
    private final String owner;

    Recorder(String owner) {
      this.owner = owner;
    }

    @Override
    public PureCalls.Listing neverNull() {
      return this;
    }

    @Override
    public PureCalls.Listing total(String... members) {
      return add(members, true);
    }

    @Override
    public PureCalls.Listing pure(String... members) {
      return add(members, true);
    }

    @Override
    public PureCalls.Listing ambient(String... members) {
      return add(members, true);
    }

    @Override
    public PureCalls.Listing reads(String... members) {
      return add(members, false);
    }

    @Override
    public PureCalls.Listing creates(String... members) {
      return add(members, false);
    }

    @Override
    public PureCalls.Listing mutates(String... members) {
      return add(members, false);
    }

    @Override
    public PureCalls.Listing totalButForLastBit(String... members) {
      return add(members, true);
    }

    private PureCalls.Listing add(String[] members, boolean repeatable) {
      Stream.of(members).forEach(member -> entries.add(new Entry(owner, member, repeatable)));
      return this;
    }
  }
}
