package dev.glassbox.internal.python;

import dev.glassbox.internal.ir.Origin;
import dev.glassbox.internal.python.describer.DescriberException;
import dev.glassbox.internal.python.describer.Describers;
import dev.glassbox.internal.python.describer.Inspection;
import dev.glassbox.internal.python.describer.Interpreter;
import dev.glassbox.internal.python.eval.Translator;
import dev.glassbox.internal.runtime.python.BroadcastFiles;
import java.io.File;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Translates Python functions. */
public final class PythonFrontEnd {
  /** More than one query calls, since each is asked for several times while it is planned. */
  private static final int MAX_CACHED = 2048;

  /** Held softly, since a translation carries the tables that its function captured. */
  private static final Map<List<Object>, SoftReference<Kept>> CACHE = newCache();

  private static final Map<List<Object>, Optional<Origin>> ORIGINS = newCache();

  /** A command only names the function of a module, so it stays the same when that is edited. */
  private record Kept(PythonTranslation translation, List<Stamp> stamps) {}

  private record Stamp(String path, long modified, long size) {
    static Stamp of(String path) {
      File file = new File(path);
      return new Stamp(path, file.lastModified(), file.length());
    }

    boolean isCurrent() {
      return equals(of(path));
    }
  }

  private PythonFrontEnd() {}

  /**
   * Gives the same graph again for an equal site, until a module that it needs changes. An
   * exception from here is a fault of ours.
   */
  public static PythonTranslation translate(PythonSite site) {
    List<Object> key =
        List.of(
            site.interpreter(),
            site.commands().stream().map(PythonFrontEnd::digest).toList(),
            site.broadcasts(),
            site.arguments(),
            site.keywords(),
            site.result(),
            site.options());
    SoftReference<Kept> known = CACHE.get(key);
    Kept kept = known == null ? null : known.get();
    if (kept == null || !kept.stamps().stream().allMatch(Stamp::isCurrent)) {
      try (Inspection inspection = Describers.inspect(site.interpreter())) {
        PythonTranslation translation = Translator.translate(inspection, site);
        kept = new Kept(translation, inspection.files().stream().map(Stamp::of).toList());
        noteOrigins(inspection, site);
      } catch (DescriberException failure) {
        return PythonTranslation.declined(
            site.arguments(), site.result(), String.valueOf(failure.getMessage()));
      }
      CACHE.put(key, new SoftReference<>(kept));
    }
    return kept.translation();
  }

  /** Where the user wrote the function of a command, if the describer can tell. */
  public static Optional<Origin> origin(
      Interpreter interpreter, byte[] command, BroadcastFiles broadcasts) {
    List<Object> key = keyOf(interpreter, command, broadcasts);
    Optional<Origin> origin = ORIGINS.get(key);
    if (origin == null) {
      try (Inspection inspection = Describers.inspect(interpreter)) {
        origin = inspection.origin(command, broadcasts);
      } catch (DescriberException failure) {
        return Optional.empty();
      }
      ORIGINS.put(key, origin);
    }
    return origin;
  }

  /** The statistics ask for them next, and this inspection has the commands unpickled. */
  private static void noteOrigins(Inspection inspection, PythonSite site) {
    try {
      for (byte[] command : site.commands()) {
        List<Object> key = keyOf(site.interpreter(), command, site.broadcasts());
        if (!ORIGINS.containsKey(key)) {
          ORIGINS.put(key, inspection.origin(command, site.broadcasts()));
        }
      }
    } catch (DescriberException failure) {
      // The translation stands without them.
    }
  }

  private static List<Object> keyOf(
      Interpreter interpreter, byte[] command, BroadcastFiles broadcasts) {
    return List.of(interpreter, digest(command), broadcasts);
  }

  private static <T> Map<List<Object>, T> newCache() {
    return Collections.synchronizedMap(
        new LinkedHashMap<>(16, 0.75f, true) {
          @Override
          protected boolean removeEldestEntry(Map.Entry<List<Object>, T> eldest) {
            return size() > MAX_CACHED;
          }
        });
  }

  private static ByteBuffer digest(byte[] command) {
    try {
      return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(command));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
