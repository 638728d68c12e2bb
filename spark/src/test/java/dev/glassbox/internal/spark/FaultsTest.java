package dev.glassbox.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FaultsTest {
  private static final String PROPERTY = "glassbox.failLoudly";

  private final String before = System.getProperty(PROPERTY, "false");

  @AfterEach
  void restore() {
    System.setProperty(PROPERTY, before);
  }

  private static String failToLink() {
    throw new NoSuchMethodError("gone");
  }

  @Test
  void faultBecomesAReason() {
    System.setProperty(PROPERTY, "false");
    assertThat(Faults.guard(FaultsTest::failToLink, reason -> reason)).contains("bug", "gone");
  }

  @Test
  void faultIsThrownOnRequest() {
    System.setProperty(PROPERTY, "true");
    assertThatThrownBy(() -> Faults.guard(FaultsTest::failToLink, reason -> reason))
        .isInstanceOf(NoSuchMethodError.class);
  }
}
