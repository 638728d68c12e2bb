package dev.glassbox.internal.ir;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a front end learned of one function. It refers to no class or object of the user's, so it
 * can be cached.
 *
 * @param graph exact, and already simplified. Even for a declined function it shows what happens
 *     before the part that we cannot translate, from which a filter may follow
 * @param declined why the graph is not worth running, in words for the user
 * @param fieldsRead each argument and nested struct field that is read, as a path of positions. A
 *     path stands for itself alone: a struct's nullness, or the whole of any other value. Empty
 *     when a replay may read anything
 * @param frozenCaptures whether the graph holds the present value of a capture that can change
 */
public record Translation(
    Graph graph,
    Optional<String> declined,
    Optional<Set<List<Integer>>> fieldsRead,
    boolean frozenCaptures) {

  /** A function of which nothing is known. */
  public static Translation declined(
      List<SqlType.Slot> arguments, List<SqlType.Slot> results, String reason) {
    Block entry = new Block();
    entry.end(new Terminator.Replay(Terminator.Cause.UNSUPPORTED, reason));
    return new Translation(
        new Graph(arguments, results, entry), Optional.of(reason), Optional.empty(), false);
  }
}
