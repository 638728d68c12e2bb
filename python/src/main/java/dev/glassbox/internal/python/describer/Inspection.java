package dev.glassbox.internal.python.describer;

import dev.glassbox.internal.ir.Origin;
import dev.glassbox.internal.python.code.Code;
import dev.glassbox.internal.runtime.python.BroadcastFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Questions to the describer about one call's functions. An answer is a value of the runtime or a
 * {@link Described}; what is missing or in doubt is {@link Described.Opaque}. Asking again gives
 * the same object at no cost. Each method may throw {@link DescriberException}.
 */
public interface Inspection extends AutoCloseable {
  /**
   * What a function is made of.
   *
   * @param cells the content of each of its cells
   */
  record Body(
      Code code,
      List<@Nullable Object> defaults,
      Map<String, @Nullable Object> keywordDefaults,
      List<@Nullable Object> cells) {}

  int minorVersion();

  int microVersion();

  /** See {@code Dialect}. */
  String mathProbe();

  /** The callable in a pickled command. */
  Object callable(byte[] command);

  /** The same, for a command that may be so large that Spark has put it in a broadcast. */
  Object callable(byte[] command, BroadcastFiles broadcasts);

  /** Where the user wrote the function of a command. Nothing is imported to find that out. */
  Optional<Origin> origin(byte[] command, BroadcastFiles broadcasts);

  Body body(Described.Function function);

  /** A global of the function, or else a built-in. */
  @Nullable Object global(Described.Function function, String name);

  /** An attribute of a {@link Described.Holder} or {@link Described.Library}. No code runs. */
  @Nullable Object attribute(Described owner, String name);

  Object module(String name);

  /** The model of this name that is written in Python, if there is one. */
  Optional<Described.Function> model(String name);

  /** The files and folders on which the answers so far may depend. It comes last. */
  List<String> files();

  @Override
  void close();
}
