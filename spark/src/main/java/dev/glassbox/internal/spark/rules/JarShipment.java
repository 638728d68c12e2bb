package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.compat.Sessions;
import java.io.File;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/**
 * Gets Glassbox's jar to executors that were not given it, as under {@code --driver-class-path}.
 */
final class JarShipment {
  private static final Set<SparkSession> SHIPPED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private JarShipment() {}

  /** Whether this session's tasks can now load kernels. */
  static boolean ensure(SparkSession session) {
    if (session.sparkContext().isLocal() || SHIPPED.contains(session)) {
      return true;
    }
    Optional<File> jar = ownJar();
    if (jar.isEmpty()) {
      return false;
    }
    String given = session.sparkContext().conf().get("spark.jars", "");
    if (!Sessions.getsApplicationJars()
        || Stream.of(given.split(",")).noneMatch(uri -> uri.endsWith("/" + jar.get().getName()))) {
      Sessions.addJar(session, jar.get().toURI().toString());
    }
    SHIPPED.add(session);
    return true;
  }

  private static Optional<File> ownJar() {
    CodeSource source = JarShipment.class.getProtectionDomain().getCodeSource();
    try {
      return source == null
          ? Optional.empty()
          : Optional.of(new File(source.getLocation().toURI())).filter(File::isFile);
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }
}
