package dev.glassbox.internal.core.elsewhere;

/** Has a method that no class of another package can override. */
public class Scaler {
  int factor() {
    return 2;
  }

  public int scale(int n) {
    return factor() * n;
  }
}
