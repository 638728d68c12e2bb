package dev.glassbox.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs after the checks of both versions of Scala, since some models serve only one. */
class ModelCoverage {
  @Test
  void everyModelIsReachedByACheck() throws IOException {
    List<String> unreached = new ArrayList<>(Files.readAllLines(Coverage.list("2.12")));
    unreached.retainAll(Files.readAllLines(Coverage.list("2.13")));
    assertThat(unreached).as("models that no differential check reaches").isEmpty();
  }
}
