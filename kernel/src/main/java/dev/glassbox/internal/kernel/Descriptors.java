package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.runtime.text.Text;

/** JVM descriptors of the classes that kernels use. */
final class Descriptors {
  static final String OBJECT = "Ljava/lang/Object;";
  static final String OBJECTS = "[" + OBJECT;
  static final String STRING = "Ljava/lang/String;";
  static final String TEXT = Text.class.descriptorString();
  static final String ROW = "Lorg/apache/spark/sql/catalyst/InternalRow;";
  static final String ARRAY_DATA = "Lorg/apache/spark/sql/catalyst/util/ArrayData;";

  private Descriptors() {}

  static String of(Type type) {
    return switch (type) {
      case I32 -> "I";
      case I64 -> "J";
      case F32 -> "F";
      case F64 -> "D";
      case REF -> OBJECT;
      case VOID -> "V";
    };
  }

  /** How Spark stores a value of this type. */
  static String of(SqlType type) {
    if (type instanceof SqlType.Scalar scalar) {
      return switch (scalar) {
        case BOOLEAN -> "Z";
        case BYTE -> "B";
        case SHORT -> "S";
        case STRING -> "Lorg/apache/spark/unsafe/types/UTF8String;";
        case BINARY -> "[B";
        default -> of(type.machineType());
      };
    } else if (type instanceof SqlType.Decimal) {
      return "Lorg/apache/spark/sql/types/Decimal;";
    } else if (type instanceof SqlType.Array) {
      return ARRAY_DATA;
    } else if (type instanceof SqlType.Map) {
      return "Lorg/apache/spark/sql/catalyst/util/MapData;";
    }
    return type instanceof SqlType.Struct ? ROW : OBJECT;
  }

  static String of(Constant constant) {
    if (constant.value() instanceof Constant.TextLiteral) {
      return TEXT;
    }
    return constant.value() instanceof String ? STRING : of(constant.type());
  }

  static String ofClass(String internalName) {
    return internalName.startsWith("[") ? internalName : "L" + internalName + ";";
  }

  static String internalName(String descriptor) {
    return descriptor.startsWith("[")
        ? descriptor
        : descriptor.substring(1, descriptor.length() - 1);
  }

  static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  /** What a method returns, or what a field holds. */
  static String result(Routine routine) {
    return routine.descriptor().substring(routine.descriptor().indexOf(')') + 1);
  }

  /** The word for a type in names such as {@code getInt}. */
  static String accessorSuffix(String descriptor) {
    return switch (descriptor) {
      case "Z" -> "Boolean";
      case "B" -> "Byte";
      case "C" -> "Char";
      case "S" -> "Short";
      case "I" -> "Int";
      case "J" -> "Long";
      case "F" -> "Float";
      case "D" -> "Double";
      default -> "Object";
    };
  }

  /** The variant of an int opcode, such as {@code IADD} or {@code IALOAD}, for another type. */
  static int opcode(int intOpcode, String descriptor) {
    return org.objectweb.asm.Type.getType(descriptor).getOpcode(intOpcode);
  }
}
