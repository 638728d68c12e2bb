package dev.glassbox.internal.jvm.classfile;

import java.util.ArrayList;
import java.util.List;

/** A method descriptor, split into the descriptors of its parts. */
public record Signature(List<String> parameters, String result) {
  /** Of a field, or of a method that takes and gives nothing. */
  public static final Signature NONE = new Signature(List.of(), "V");

  public static Signature of(String descriptor) {
    List<String> parameters = new ArrayList<>();
    int at = 1;
    while (descriptor.charAt(at) != ')') {
      int end = at;
      while (descriptor.charAt(end) == '[') {
        end++;
      }
      end = descriptor.charAt(end) == 'L' ? descriptor.indexOf(';', end) + 1 : end + 1;
      parameters.add(descriptor.substring(at, end));
      at = end;
    }
    return new Signature(parameters, descriptor.substring(at + 1));
  }

  /** With other parameters. */
  public Signature taking(List<String> others) {
    return new Signature(others, result);
  }

  public String descriptor() {
    return "(" + String.join("", parameters) + ")" + result;
  }
}
