package dev.glassbox;

import dev.glassbox.internal.spark.Installation;
import dev.glassbox.internal.spark.compat.SparkVersion;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.runtime.BoxedUnit;

/**
 * Turns Glassbox on: {@code --conf spark.sql.extensions=dev.glassbox.GlassboxExtension}. Spark also
 * finds it through its services file.
 */
public final class GlassboxExtension implements SparkSessionExtensionsProvider {
  private static final Logger LOG = LoggerFactory.getLogger(GlassboxExtension.class);
  private static final AtomicBoolean WARNED = new AtomicBoolean();

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    if (SparkVersion.isSupported(SparkVersion.spark(), SparkVersion.scala())) {
      Installation.into(extensions);
    } else if (WARNED.compareAndSet(false, true)) {
      LOG.warn(
          "Glassbox does nothing on Spark {} with Scala {}. It runs on {}.",
          SparkVersion.spark(),
          SparkVersion.scala(),
          SparkVersion.SUPPORTED);
    }
    return BoxedUnit.UNIT;
  }
}
