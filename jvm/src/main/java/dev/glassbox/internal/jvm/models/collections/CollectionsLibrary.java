package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Library;
import dev.glassbox.internal.jvm.model.PureCalls;
import java.util.List;

/** The collections of Scala and Java, and Spark's {@code Row}. */
public final class CollectionsLibrary implements Library {
  @Override
  public List<Class<?>> models() {
    return List.of(
        ArrayModels.class,
        ArrayWrappers.class,
        CapturedModels.class,
        Collecting.class,
        CompanionModels.class,
        Converters.class,
        JavaArrayModels.class,
        JavaConstructors.class,
        JavaLiterals.class,
        JavaUtilities.class,
        RangeModels.class,
        ScalaConstructors.class,
        ScalaZipped.class,
        SparkRow.class,
        StreamModels.class);
  }

  /** None: a real collection is read through a stand-in, once its class has been checked. */
  @Override
  public void list(PureCalls calls) {}
}
