package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Writes the operations on Spark's rows and arrays, on JVM arrays, and on constant tables. */
final class DataWriter {
  private final Code code;
  private final KernelClass owner;
  private final ValueWriter values;

  DataWriter(Code code, KernelClass owner, ValueWriter values) {
    this.code = code;
    this.owner = owner;
    this.values = values;
  }

  void write(Instruction instruction) {
    Operation operation = instruction.operation();
    Value first = instruction.operand(0);
    if (operation instanceof Operation.Field field) {
      get(Descriptors.ROW, first, Constant.of(field.ordinal()), field.type());
    } else if (operation instanceof Operation.FieldIsNull field) {
      values.push(first, Descriptors.ROW);
      code.push(field.ordinal());
      code.callVirtual(Descriptors.ROW, "isNullAt", "(I)Z");
    } else if (operation instanceof Operation.Element element) {
      get(Descriptors.ARRAY_DATA, first, instruction.operand(1), element.type());
    } else if (operation instanceof Operation.IndexIn indexIn) {
      indexIn(indexIn.keys(), first);
    } else if (operation instanceof Operation.Table table) {
      Literal.Entries entries = Literal.Entries.of(table.entries());
      owner.pushLiteral(code, entries);
      values.push(first);
      code.visitInsn(Descriptors.opcode(Opcodes.IALOAD, entries.element()));
    } else if (operation instanceof Operation.NewArray array) {
      newArray(array.element(), first);
    } else if (operation instanceof Operation.Load load) {
      access(Opcodes.IALOAD, load.element(), instruction.operands());
    } else if (operation instanceof Operation.Store store) {
      access(Opcodes.IASTORE, store.element(), instruction.operands());
    } else {
      instanceOf((Operation.InstanceOf) operation, first);
    }
  }

  private void get(String container, Value holder, Value position, SqlType type) {
    values.push(holder, container);
    values.push(position);
    String result = Descriptors.of(type);
    if (type instanceof SqlType.Decimal decimal) {
      code.push(decimal.precision());
      code.push(decimal.scale());
      code.callVirtual(container, "getDecimal", "(III)" + result);
    } else if (type instanceof SqlType.Struct struct) {
      code.push(struct.fields().size());
      code.callVirtual(container, "getStruct", "(II)" + result);
    } else {
      code.callVirtual(container, getter(type), "(I)" + result);
    }
  }

  private static String getter(SqlType type) {
    if (type == SqlType.Scalar.STRING) {
      return "getUTF8String";
    } else if (type == SqlType.Scalar.BINARY) {
      return "getBinary";
    } else if (type instanceof SqlType.Scalar) {
      return "get" + Descriptors.accessorSuffix(Descriptors.of(type));
    } else if (type instanceof SqlType.Other) {
      throw new IllegalArgumentException("cannot read " + type);
    }
    return type instanceof SqlType.Array ? "getArray" : "getMap";
  }

  private void indexIn(List<Constant> keys, Value key) {
    if (keys.isEmpty()) {
      code.push(-1);
      return;
    }
    Literal index = new Literal.Index(Literal.Entries.of(keys));
    owner.pushLiteral(code, index);
    values.push(key, Descriptors.TEXT);
    code.toBits(key.type());
    String parameter = key.type() == Type.REF ? Descriptors.TEXT : "J";
    code.callVirtual(index.descriptor(), "positionOf", "(" + parameter + ")I");
  }

  private void newArray(String element, Value length) {
    boolean isLinked = !Libraries.canName(element);
    if (isLinked) {
      owner.pushLink(code, ClassLink.class, Descriptors.internalName(element));
    }
    values.push(length);
    code.callStatic(Kernel.class, "withinBudget", "(I)I");
    if (isLinked) {
      code.callVirtual(ClassLink.class.descriptorString(), "newArray", "(I)" + Descriptors.OBJECTS);
    } else if (Type.ofDescriptor(element) == Type.REF) {
      code.visitTypeInsn(Opcodes.ANEWARRAY, Descriptors.internalName(element));
    } else {
      // The JVM numbers the primitive types in this order.
      code.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_BOOLEAN + "ZCFDBSIJ".indexOf(element));
    }
  }

  private void access(int intOpcode, String element, List<Value> operands) {
    String array = "[" + element;
    if (StaticTypes.holdsObjects(array)) {
      String known = values.typeOf(operands.get(0));
      array = StaticTypes.holdsObjects(known) ? known : Descriptors.OBJECTS;
    }
    values.push(operands.get(0), array);
    operands.subList(1, operands.size()).forEach(values::push);
    code.visitInsn(Descriptors.opcode(intOpcode, element));
  }

  private void instanceOf(Operation.InstanceOf test, Value object) {
    String descriptor = Descriptors.ofClass(test.className());
    if (!Libraries.canName(descriptor)) {
      owner.pushLink(code, ClassLink.class, test.className());
      values.push(object);
      String method = test.exact() ? "isClassOf" : "isInstance";
      code.callVirtual(ClassLink.class.descriptorString(), method, "(Ljava/lang/Object;)Z");
    } else if (test.exact()) {
      values.push(object);
      code.visitLdcInsn(org.objectweb.asm.Type.getType(descriptor));
      code.callStatic(Kernel.class, "isExactly", "(Ljava/lang/Object;Ljava/lang/Class;)Z");
    } else {
      values.push(object);
      code.visitTypeInsn(Opcodes.INSTANCEOF, test.className());
    }
  }
}
