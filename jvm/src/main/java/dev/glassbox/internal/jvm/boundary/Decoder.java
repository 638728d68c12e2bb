package dev.glassbox.internal.jvm.boundary;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.jvm.CallSite;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.eval.Call;
import dev.glassbox.internal.jvm.eval.Evaluator;
import dev.glassbox.internal.jvm.eval.Flow;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.core.EnumModels;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import dev.glassbox.internal.runtime.text.Text;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.unsafe.types.UTF8String;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Turns Spark's values into the objects that a function expects. Primitives come boxed. */
public final class Decoder {

  private final Evaluator evaluator;
  private final Flow flow;

  public Decoder(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.flow = evaluator.flow();
  }

  /** What Spark passes to the function. */
  public List<Val> parameters(CallSite site) {
    if (site.spreadArguments()) {
      return List.of(struct(site.parameters().get(0), site.arguments(), List.of(), List.of()));
    }
    List<Val> values = new ArrayList<>();
    for (int i = 0; i < site.arguments().size(); i++) {
      values.add(decode(site.parameters().get(i), Stored.argument(site.arguments().get(i), i)));
    }
    return values;
  }

  /** Decodes anew at each read, so a change to the result would be lost and must not be made. */
  Val onDemand(Binding binding, Stored stored) {
    return evaluator.readOnly(decode(binding, stored));
  }

  Val decode(Binding binding, Stored stored) {
    if (binding instanceof Binding.Unknown) {
      return new Obj(new Undecoded(binding, stored.type(), stored.path(), Object.class));
    }
    if (!stored.path().contains(Stored.ELEMENT)) {
      evaluator.fieldsRead().add(stored.path());
      evaluator.inspector().noteColumn(stored.isNull(), stored.path());
    }
    return evaluator.isolated(
        stored.path(),
        () -> flow.either(stored.isNull(), () -> absent(binding), () -> present(binding, stored)));
  }

  private Val absent(Binding binding) {
    if (binding instanceof Binding.NotNull) {
      throw evaluator.replay(Cause.THROWS, "is given a NULL for a type that cannot hold one");
    }
    if (binding instanceof Binding.Optional option) {
      // Spark wraps from the inside out, so only the innermost option sees the NULL.
      return option.value() instanceof Binding.Optional
          ? some(absent(option.value()))
          : evaluator.statics().read("scala.None$", "MODULE$");
    }
    if (binding instanceof Binding.Leaf leaf && leaf.onNull() == Binding.OnNull.REPLAY) {
      throw evaluator.replay(Cause.RARE_VALUE, "is given a NULL for a primitive");
    }
    return Val.NULL;
  }

  private Val present(Binding binding, Stored stored) {
    SqlType type = stored.type();
    if (binding instanceof Binding.NotNull wrapper) {
      return decode(wrapper.value(), stored.notNull());
    } else if (binding instanceof Binding.Optional option) {
      return some(decode(option.value(), stored.notNull()));
    } else if (binding instanceof Binding.Leaf leaf) {
      return leaf(leaf.className(), stored);
    } else if (binding instanceof Binding.Sequence sequence
        && type instanceof SqlType.Array array) {
      Val elements = elements(array, sequence.element(), stored.read().get(), stored.path());
      return evaluator
          .calls()
          .invokeOurs(Boundary.class, "sequence", Str.of(sequence.className()), elements);
    } else if (binding instanceof Binding.Mapping mapping && type instanceof SqlType.Map map) {
      Value data = stored.read().get();
      Value keyData = flow.emit(Stored.KEYS, data);
      Value valueData = flow.emit(Stored.VALUES, data);
      Val keys =
          elements(new SqlType.Array(map.key(), false), mapping.key(), keyData, stored.path());
      Val values =
          elements(
              new SqlType.Array(map.value(), map.valueContainsNull()),
              mapping.value(),
              valueData,
              Stored.append(stored.path(), Stored.ELEMENT));
      return evaluator
          .calls()
          .invokeOurs(Boundary.class, "mapping", Str.of(mapping.className()), keys, values);
    } else if (type instanceof SqlType.Struct struct) {
      Val row = new Ref(stored.read().get(), InternalRow.class, false, Val.Origin.TRUSTED);
      return struct(binding, struct.fields(), stored.path(), List.of(row));
    }
    throw evaluator.unsupported("takes an argument of a kind that is not translated");
  }

  private Val some(Val content) {
    Call constructor =
        new Call(evaluator.captures().load("scala.Some"), "<init>", "(Ljava/lang/Object;)V");
    return evaluator.construction().construct(constructor, List.of(content));
  }

  private Val elements(SqlType.Array array, Binding element, Value data, List<Integer> path) {
    if (!path.contains(Stored.ELEMENT)) {
      evaluator.fieldsRead().add(path);
    }
    List<Integer> inner = Stored.append(path, Stored.ELEMENT);
    ElementChecks.ofElements(evaluator, array, element, inner, data);
    SqlType.Array checked =
        new SqlType.Array(
            array.element(), array.containsNull() && !ElementChecks.rejectsNull(element));
    return new ElementSource(checked, element, inner).over(flow, data);
  }

  private Val leaf(String className, Stored stored) {
    SqlType type = stored.type();
    Value value = stored.read().get();
    Primitive primitive = Scalars.primitiveOf(type);
    if (primitive != null && Scalars.isNamed(primitive, className)) {
      return evaluator.boxing().box(new Num(value), primitive);
    }
    if (type == SqlType.Scalar.STRING) {
      Val text =
          evaluator
              .calls()
              .invokeOurs(
                  Text.class, "decode", new Ref(value, UTF8String.class, true, Val.Origin.TRUSTED));
      if (className.equals("java.lang.String")) {
        return text;
      }
      Class<?> target = evaluator.captures().load(className);
      if (target.isEnum()) {
        return evaluator
            .calls()
            .invokeOurs(
                EnumModels.class, "valueOf", new Obj(new Layout.ClassLiteral(target)), text);
      }
    }
    if (type instanceof SqlType.Struct struct) {
      noteAllRead(struct, stored.path());
    }
    return Scalars.throughLeaves(evaluator, "decode", boxed(value, type), className, type);
  }

  private void noteAllRead(SqlType.Struct struct, List<Integer> path) {
    for (int i = 0; i < struct.fields().size() && !path.contains(Stored.ELEMENT); i++) {
      evaluator.fieldsRead().add(Stored.append(path, i));
    }
  }

  private Val boxed(Value value, SqlType type) {
    if (type.machineType() != Type.REF) {
      return evaluator.boxing().box(new Num(value), Scalars.storedAs(type));
    }
    Class<?> stored =
        type == SqlType.Scalar.BINARY
            ? byte[].class
            : type instanceof SqlType.Decimal
                ? Decimal.class
                : type instanceof SqlType.Struct ? InternalRow.class : Object.class;
    return evaluator.reals().wrap(value, stored, Val.Origin.TRUSTED);
  }

  private Val struct(Binding binding, List<SqlType.Slot> slots, List<Integer> path, List<Val> row) {
    List<Binding> bindings = binding instanceof Binding.Row fields ? fields.fields() : List.of();
    Obj source = new Obj(new FieldSource(slots, bindings, path), row, null);
    if (binding instanceof Binding.Product product) {
      return product(product, source);
    } else if (binding instanceof Binding.Bean bean) {
      return bean(bean, source);
    } else if (binding instanceof Binding.Row) {
      Val names =
          evaluator
              .arrays()
              .constant(
                  String[].class, slots.stream().<Val>map(slot -> Str.of(slot.name())).toList());
      return evaluator.calls().invokeOurs(Boundary.class, "row", source, names);
    }
    throw evaluator.unsupported("takes a struct of a kind that is not translated");
  }

  private Val product(Binding.Product product, Obj source) {
    ClassFile file = ClassFile.of(evaluator.captures().load(product.className()));
    int count = product.fields().size();
    int outer =
        file.type().isMemberClass() && !Modifier.isStatic(file.type().getModifiers()) ? 1 : 0;
    Method constructor =
        only(
            file.methods("<init>").stream()
                .filter(each -> each.signature().parameters().size() == count + outer)
                .toList());
    List<Val> arguments =
        new ArrayList<>(
            Collections.nCopies(
                outer, new Obj(new Layout.Opaque("the object that encloses a case class"))));
    for (Binding.Property field : product.fields()) {
      arguments.add(
          property(
              field,
              source,
              file.linkDescriptor(constructor.signature().parameters().get(arguments.size()))));
    }
    return evaluator
        .construction()
        .construct(new Call(file.type(), "<init>", constructor.signature()), arguments);
  }

  private Val bean(Binding.Bean bean, Obj source) {
    Class<?> type = evaluator.captures().load(bean.className());
    Val object = evaluator.construction().construct(new Call(type, "<init>", "()V"), List.of());
    for (Binding.Property field : bean.fields()) {
      Method setter =
          only(
              Classes.findMethods(type, field.accessor(), 1).stream()
                  .filter(each -> each.hasCode() && !each.is(Opcodes.ACC_BRIDGE))
                  .toList());
      Call call = new Call(type, setter.name(), setter.signature());
      Val value =
          property(
              field, source, setter.file().linkDescriptor(setter.signature().parameters().get(0)));
      // Spark does not call the setter for a NULL. A plain one may run on what nothing reads.
      boolean isUnread =
          value instanceof Obj unread
              && unread.layout() instanceof Undecoded
              && onlyAssigns(setter);
      Value isNull = isUnread || value instanceof Num ? Constant.FALSE : evaluator.isNull(value);
      flow.either(
          isNull,
          () -> Val.NONE,
          () -> evaluator.calls().invokeVirtual(call, List.of(object, value)));
    }
    return object;
  }

  private static boolean onlyAssigns(Method setter) {
    List<AbstractInsnNode> code = setter.code().instructions();
    return code.size() == 4
        && code.get(2).getOpcode() == Opcodes.PUTFIELD
        && code.get(1) instanceof VarInsnNode load
        && load.var == 1;
  }

  /** The field for a parameter of this type: decoded if it is known to be used, else left. */
  private Val property(Binding.Property property, Obj source, Class<?> parameter) {
    FieldSource fields = (FieldSource) source.layout();
    List<Integer> path = Stored.append(fields.path(), property.ordinal());
    Binding binding = property.binding();
    if (evaluator.knowledge().mustDecode(path)) {
      Val value = decode(binding, fields.stored(evaluator, source, property.ordinal()));
      return evaluator.boxing().unboxLikeScala(value, parameter.descriptorString());
    }
    boolean isText =
        binding instanceof Binding.Leaf leaf && leaf.className().equals("java.lang.String");
    return new Obj(
        new Undecoded(
            binding,
            fields.slots().get(property.ordinal()).type(),
            path,
            isText ? String.class : parameter));
  }

  private Method only(List<Method> candidates) {
    if (candidates.size() != 1) {
      throw evaluator.unsupported("takes an object whose constructor or setter is ambiguous");
    }
    return candidates.get(0);
  }
}
