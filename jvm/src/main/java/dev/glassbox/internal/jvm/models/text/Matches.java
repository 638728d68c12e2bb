package dev.glassbox.internal.jvm.models.text;


import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.Found;
import java.util.function.Function;

/** All the matches in a text, each as some view of it. */
record Matches(Found[] all, Function<Found, Object> view) implements Source {
  @Override
  public int size() {
    return all.length;
  }

  @Override
  public Object get(int index) {
    return view.apply(all[index]);
  }
}
