package dev.glassbox.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.glassbox.internal.jvm.JvmFrontEnd;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What the sweep of whole libraries has found: work that must count towards the limit on steps. */
final class LibrariesTest {
  @Test
  void declinesARecursionThatGathersManyFacts() throws IOException, ReflectiveOperationException {
    assertTooLarge("scala.collection.concurrent.INode", "rec_remove");
  }

  @Test
  void declinesATreeThatDoublesWithEachCall() throws IOException, ReflectiveOperationException {
    assertTooLarge("scala.collection.immutable.RedBlackTree$", "from");
  }

  private static void assertTooLarge(String type, String name)
      throws IOException, ReflectiveOperationException {
    assumeTrue(Grammar.scalaVersion().equals("2.12"));
    ClassNode owner = new ClassNode();
    new ClassReader(type).accept(owner, ClassReader.SKIP_FRAMES);
    MethodNode method =
        owner.methods.stream().filter(each -> each.name.equals(name)).findAny().orElseThrow();
    Probe probe = new Probe(owner, method, Probe.Way.CALLED);

    assertThat(JvmFrontEnd.translate(probe.function(), probe.site()).declined().orElseThrow())
        .contains("too large");
  }
}
