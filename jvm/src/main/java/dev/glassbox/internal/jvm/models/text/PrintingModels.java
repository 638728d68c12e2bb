package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;

import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.text.Printing;
import dev.glassbox.internal.runtime.text.Text;

/** Primitives and their boxes as text. */
final class PrintingModels {
  private static final String STRING = "java.lang.String";
  private static final String INTEGER = "java.lang.Integer";
  private static final String LONG = "java.lang.Long";
  private static final String CHARACTER = "java.lang.Character";

  private PrintingModels() {}

  @Model(value = STATIC, owner = STRING)
  static Text valueOf(boolean value) {
    return Printing.ofBoolean(value);
  }

  @Model(value = STATIC, owner = "java.lang.Boolean")
  static Text toString(boolean value) {
    return Printing.ofBoolean(value);
  }

  @Model(owner = "java.lang.Boolean")
  static Text toString(Boolean box) {
    return Printing.ofBoolean(box);
  }

  @Model(value = STATIC, owner = STRING)
  static Text valueOf(char value) {
    return Printing.ofChar(value);
  }

  @Model(value = STATIC, owner = CHARACTER)
  static Text toString(char value) {
    return Printing.ofChar(value);
  }

  @Model(owner = CHARACTER)
  static Text toString(Character box) {
    return Printing.ofChar(box);
  }

  @Model(value = STATIC, owner = "java.lang.Byte")
  static Text toString(byte value) {
    return Printing.ofLong(value);
  }

  @Model(owner = "java.lang.Byte")
  static Text toString(Byte box) {
    return Printing.ofLong(box);
  }

  @Model(value = STATIC, owner = "java.lang.Short")
  static Text toString(short value) {
    return Printing.ofLong(value);
  }

  @Model(owner = "java.lang.Short")
  static Text toString(Short box) {
    return Printing.ofLong(box);
  }

  @Model(value = STATIC, owner = STRING)
  static Text valueOf(int value) {
    return Printing.ofLong(value);
  }

  @Model(value = STATIC, owner = INTEGER)
  static Text toString(int value) {
    return Printing.ofLong(value);
  }

  @Model(owner = INTEGER)
  static Text toString(Integer box) {
    return Printing.ofLong(box);
  }

  @Model(value = STATIC, owner = STRING)
  static Text valueOf(long value) {
    return Printing.ofLong(value);
  }

  @Model(value = STATIC, owner = LONG)
  static Text toString(long value) {
    return Printing.ofLong(value);
  }

  @Model(owner = LONG)
  static Text toString(Long box) {
    return Printing.ofLong(box);
  }

  @Model(value = STATIC, owner = STRING)
  static Text valueOf(float value) {
    return Printing.ofFloat(value);
  }

  @Model(value = STATIC, owner = "java.lang.Float")
  static Text toString(float value) {
    return Printing.ofFloat(value);
  }

  @Model(owner = "java.lang.Float")
  static Text toString(Float box) {
    return Printing.ofFloat(box);
  }

  @Model(value = STATIC, owner = STRING)
  static Text valueOf(double value) {
    return Printing.ofDouble(value);
  }

  @Model(value = STATIC, owner = "java.lang.Double")
  static Text toString(double value) {
    return Printing.ofDouble(value);
  }

  @Model(owner = "java.lang.Double")
  static Text toString(Double box) {
    return Printing.ofDouble(box);
  }

  @Model(value = STATIC, owner = INTEGER)
  static Text toHexString(int value) {
    return Printing.ofBits(value & 0xffffffffL, 4, 1);
  }

  @Model(value = STATIC, owner = LONG)
  static Text toHexString(long value) {
    return Printing.ofBits(value, 4, 1);
  }

  @Model(value = STATIC, owner = INTEGER)
  static Text toOctalString(int value) {
    return Printing.ofBits(value & 0xffffffffL, 3, 1);
  }

  @Model(value = STATIC, owner = LONG)
  static Text toOctalString(long value) {
    return Printing.ofBits(value, 3, 1);
  }

  @Model(value = STATIC, owner = INTEGER)
  static Text toBinaryString(int value) {
    return Printing.ofBits(value & 0xffffffffL, 1, 1);
  }

  @Model(value = STATIC, owner = LONG)
  static Text toBinaryString(long value) {
    return Printing.ofBits(value, 1, 1);
  }
}
