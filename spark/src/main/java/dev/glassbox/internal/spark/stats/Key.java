package dev.glassbox.internal.spark.stats;

import dev.glassbox.internal.ir.Origin;
import dev.glassbox.internal.spark.call.Call;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What makes two calls the same function in the statistics. It holds only censored text.
 *
 * @param ownerHash tells apart the inputs of a shell, each of which starts at line 1
 */
record Key(String name, String language, String definedAt, int ownerHash) {
  static Key of(Call call, Censor censor) {
    List<Origin> origins = call.origins();
    String places = origins.stream().map(Origin::toString).collect(Collectors.joining(", "));
    return new Key(
        censor.apply(call.name(), Censor.PHRASE),
        call.language().toString(),
        censor.apply(places, Censor.PHRASE),
        origins.isEmpty() ? 0 : origins.get(0).owner().hashCode());
  }

  boolean isChain() {
    return name.contains(".");
  }

  /** Whether these are the first of the typed operators that the other has fused. */
  boolean starts(Key chain) {
    return chain.ownerHash == ownerHash
        && chain.name.startsWith(name + ".")
        && chain.definedAt.startsWith(definedAt + ", ");
  }
}
