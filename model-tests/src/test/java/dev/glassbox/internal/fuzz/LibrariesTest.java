package dev.glassbox.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.jvm.JvmFrontEnd;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What the sweep of whole libraries has found. */
final class LibrariesTest {
  /** Its paths gather so many facts that copying them must count towards the limit. */
  @Test
  void declinesTheRecursionOfAConcurrentTrie() throws IOException, ReflectiveOperationException {
    ClassNode owner = new ClassNode();
    new ClassReader("scala.collection.concurrent.INode").accept(owner, ClassReader.SKIP_FRAMES);
    MethodNode remove =
        owner.methods.stream()
            .filter(each -> each.name.equals("rec_remove"))
            .findAny()
            .orElseThrow();
    Probe probe = new Probe(owner, remove, Probe.Way.CALLED);

    assertThat(JvmFrontEnd.translate(probe.function(), probe.site()).declined()).isPresent();
  }
}
