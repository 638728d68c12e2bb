package dev.glassbox.internal.jvm.models.text;

import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.Found;
import java.util.function.Function;

/** All the matches in a text, each as some view of it. */
final class Matches implements Source {
  private final Found[] all;
  private final Function<Found, Object> view;

  Matches(Found[] all, Function<Found, Object> view) {
    this.all = all;
    this.view = view;
  }

  @Override
  public int size() {
    return all.length;
  }

  @Override
  public Object get(int index) {
    return view.apply(all[index]);
  }
}
