package dev.glassbox.internal.core;

import static dev.glassbox.internal.harness.Choices.declined;

import dev.glassbox.internal.core.elsewhere.Scaler;
import dev.glassbox.internal.harness.Differential;
import org.junit.jupiter.api.Test;

/** Members that share a name with others, which they neither hide nor override. */
class LinkingTest extends Differential {
  interface Limited {
    Integer LIMIT = 1;

    default int limit() {
      return 1;
    }
  }

  static class Base {
    private static final Integer LIMIT = 2;

    private int limit() {
      return LIMIT;
    }

    int twice() {
      return 2 * limit();
    }
  }

  static final class Both extends Base implements Limited {}

  static final class Tripler extends Scaler {
    int factor() {
      return 3;
    }
  }

  @Test
  void aFieldOfAnInterfaceComesBeforeOneOfASuperclass() {
    check("int -> int", (Integer n) -> n + Both.LIMIT + new Both().twice());
  }

  @Test
  void aMethodThatDoesNotOverrideIsNotCalled() {
    check(
        "int -> int",
        (Integer n) -> {
          Limited limited = new Both();
          return n + limited.limit();
        },
        declined("unrelated method"));
    check("int -> int", (Integer n) -> new Tripler().scale(n), declined("unrelated method"));
  }
}
