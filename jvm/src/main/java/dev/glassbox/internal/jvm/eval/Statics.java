package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Signature;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.registry.Registry;
import dev.glassbox.internal.jvm.value.Access;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Known;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Static fields and initialisers. A user's belong to the executor, and never run on the driver. */
public final class Statics {
  private final Evaluator evaluator;

  /** Classes that deserializing the function initialises, before any row. */
  private final Set<Class<?>> shipped = new HashSet<>();

  /** The user's classes whose statics have been read. */
  private final Set<Class<?>> readFrom = new LinkedHashSet<>();

  Statics(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  static Routine routine(Field field, Effect effect) {
    return new Routine(
        Routine.Kind.STATIC_FIELD,
        Classes.internalName(field.owner()),
        field.name(),
        field.descriptor(),
        effect,
        false);
  }

  /** Scala 2.12 does not mark an object's one instance as final; {@code System.out} can be set. */
  static boolean isFixed(Field field) {
    return (field.isFinal() && field.owner() != System.class) || field.name().equals("MODULE$");
  }

  /** Whether the driver's value of this static stands for the executor's. */
  static boolean isSeenOnDriver(Field field) {
    return Author.of(field.owner()) != Author.USER && isFixed(field) && Witnesses.isReadable(field);
  }

  static List<Field> enumConstants(Class<?> type) {
    return ClassFile.of(type).fields().stream()
        .filter(field -> (field.access() & Opcodes.ACC_ENUM) != 0)
        .toList();
  }

  Val allConstantsOf(Class<?> type) {
    return evaluator.arrays.constant(
        Object[].class, enumConstants(type).stream().map(this::read).toList());
  }

  public Val read(String className, String name) {
    return read(Classes.field(evaluator.captures.load(className), name));
  }

  Val read(Field field) {
    Class<?> owner = field.owner();
    Method model = Registry.get().model(Model.Kind.FIELD, owner, field.name(), Signature.NONE);
    if (model != null) {
      return evaluator.calls.inlineModel(model, List.of());
    }
    Access access = new Access.Static(field);
    Author author = Author.of(owner);
    boolean describesMachine =
        author == Author.JDK && (field.type().isPrimitive() || field.type() == String.class);
    if (!describesMachine && isSeenOnDriver(field)) {
      return evaluator.captures.at(access, field.type());
    }
    if (author == Author.USER) {
      initialise(owner);
      readFrom.add(owner);
    }
    Val constant = isFixed(field) ? evaluator.initialValues.of(field, access) : null;
    if (constant != null) {
      return constant;
    }
    if (author == Author.JDK && !Modifier.isPublic(field.access())) {
      throw evaluator.unsupported("reads the field " + field);
    }
    // A static that can change is read for every row, so we see what anyone else wrote.
    Value value =
        evaluator.flow.emit(routine(field, isFixed(field) ? Effect.AMBIENT : Effect.READS));
    return evaluator.reals.wrapNullable(value, field.type(), Val.Origin.FOREIGN);
  }

  /** A {@code val} of a Scala 2.12 object, if its initialiser shows what it is; else null. */
  @Nullable Val fieldOfSingleton(Known holder, Field field) {
    boolean isOwnVal =
        field.isFinal() && field.owner() == holder.type() && Classes.isScalaObject(holder.type());
    return isOwnVal
        ? evaluator.initialValues.of(field, new Access.Member(holder.access(), field))
        : null;
  }

  /** A guess at the classes of what hangs from the statics that have been read. */
  List<Class<?>> likelyClasses() {
    return readFrom.stream()
        .flatMap(owner -> Initialiser.of(owner).classesNamed().stream())
        .toList();
  }

  /** Keeps the function on the executors if merely shipping it has an effect there. */
  void noteShipped(Class<?> type) {
    if (Author.of(type) == Author.USER && !shipped.contains(type)) {
      if (Initialiser.of(type).effects() != InitialiserEffects.NONE) {
        emitInitialiser(type, Effect.WRITES);
      }
      shipped.add(type);
    }
  }

  /** Lets the executor run a class's initialiser here, if that could be told from skipping it. */
  void initialise(Class<?> type) {
    InitialiserEffects effects =
        shipped.contains(type) ? InitialiserEffects.NONE : Initialiser.of(type).effects();
    if (effects != InitialiserEffects.NONE) {
      emitInitialiser(
          type, effects == InitialiserEffects.HARMLESS ? Effect.WRITES : Effect.INITIALISES);
    }
  }

  private void emitInitialiser(Class<?> type, Effect effect) {
    Routine routine =
        new Routine(
            Routine.Kind.INITIALISER, Classes.internalName(type), "<clinit>", "()V", effect, false);
    ((Instruction) evaluator.flow.emit(routine)).markOncePerTask();
  }
}
