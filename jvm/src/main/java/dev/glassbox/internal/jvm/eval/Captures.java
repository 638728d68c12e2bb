package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.classfile.Unreadable;
import dev.glassbox.internal.jvm.value.Access;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import dev.glassbox.internal.runtime.core.Closures;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;

/** The function object, what it captured, and what hangs from those and from libraries' statics. */
public final class Captures {
  private static final List<String> IMMUTABLE =
      List.of(
          "scala.collection.immutable.",
          "scala.util.matching.Regex",
          "scala.math.Big",
          "java.time.",
          "java.math.",
          "java.util.regex.Pattern",
          "java.util.Locale",
          "java.util.ImmutableCollections$",
          "com.google.common.collect.RegularImmutable",
          "com.google.common.collect.SingletonImmutable");

  private final Evaluator evaluator;
  private final Witnesses witnesses;
  private final boolean freeze;
  private final Map<Value, Class<?>> presentClasses = new HashMap<>();
  private boolean hasFrozen;

  Captures(Evaluator evaluator, Witnesses witnesses, boolean freeze) {
    this.evaluator = evaluator;
    this.witnesses = witnesses;
    this.freeze = freeze;
  }

  Witnesses witnesses() {
    return witnesses;
  }

  public Val function() {
    return at(new Access.Root(), Object.class);
  }

  /** Whether the present value of something that can change was taken as a constant. */
  public boolean hasFrozen() {
    return hasFrozen;
  }

  public Class<?> load(String name) {
    return tryLoad(name)
        .orElseThrow(() -> new Unreadable("uses " + name + ", which the driver cannot load"));
  }

  Optional<Class<?>> tryLoad(String name) {
    return Classes.tryLoad(name, witnesses.function().getClass().getClassLoader())
        .or(() -> Classes.tryLoad(name, Thread.currentThread().getContextClassLoader()));
  }

  /** What the driver has at this place, which is declared with this type. */
  Val at(Access access, Class<?> declared) {
    Object found = witnesses.at(access);
    if (found == null) {
      return Val.NULL;
    }
    if (declared.isPrimitive()) {
      return new Num(Primitive.constant(found));
    }
    Class<?> type = found.getClass();
    if (type.isHidden()) {
      return lambda(access, found);
    }
    evaluator.statics.noteShipped(type);
    if (Origins.isFunction(found)) {
      evaluator.reasons.noteWrittenIn(type);
    }
    Val constant = constant(found);
    if (constant != null) {
      return constant;
    }
    if (access.start() instanceof Access.Static || Shipping.keepsClass(type)) {
      return new Known(access, type);
    }
    Value copy = fetch(access);
    presentClasses.put(copy, type);
    return evaluator.reals.wrapNullable(copy, declared, Val.Origin.FOREIGN);
  }

  /**
   * The object as a value that needs no path: a literal, a class, an enum constant, a singleton.
   */
  @Nullable Val constant(Object found) {
    Class<?> type = found.getClass();
    Primitive primitive = Primitive.ofBox(type);
    if (primitive != null) {
      return evaluator.boxing.box(new Num(Primitive.constant(found)), primitive);
    } else if (found instanceof String literal) {
      return Str.of(literal);
    } else if (found instanceof Class<?> literal) {
      return new Obj(new Layout.ClassLiteral(literal));
    } else if (found instanceof Enum<?> member) {
      Class<?> declaring = member.getDeclaringClass();
      boolean isOutOfReach =
          Author.of(declaring) == Author.JDK && !Modifier.isPublic(declaring.getModifiers());
      return isOutOfReach
          ? null
          : new Known(new Access.Static(Classes.field(declaring, member.name())), type);
    }
    return Classes.isScalaObject(type)
        ? new Known(new Access.Static(Classes.field(type, "MODULE$")), type)
        : null;
  }

  private Val lambda(Access access, Object found) {
    SerializedLambda described = Shipping.describe(found);
    Class<?> host =
        Classes.load(
            described.getCapturingClass().replace('/', '.'), found.getClass().getClassLoader());
    ClassFile file = ClassFile.of(host);
    evaluator.statics.noteShipped(host);
    evaluator.reasons.noteWrittenIn(host);
    Handle body =
        new Handle(
            described.getImplMethodKind(),
            described.getImplClass(),
            described.getImplMethodName(),
            described.getImplMethodSignature(),
            false);
    List<String> inputs = Lambdas.inputsOf(body);
    List<Val> captured = new ArrayList<>();
    for (int i = 0; i < described.getCapturedArgCount(); i++) {
      captured.add(at(new Access.Capture(access, i), file.linkDescriptor(inputs.get(i))));
    }
    Layout layout =
        new Layout.Lambda(
            file.link(described.getFunctionalInterfaceClass()),
            described.getFunctionalInterfaceMethodName(),
            host,
            body,
            described.getInstantiatedMethodType());
    return new Obj(layout, captured, null);
  }

  /** The field as it is for the whole task, or null if only the task can tell. */
  @Nullable Val field(Known holder, Field field) {
    Access access = new Access.Member(holder.access(), field);
    if (!hasWitness(holder)) {
      return evaluator.statics.fieldOfSingleton(holder, field);
    }
    boolean isShipped = holder.access().start() instanceof Access.Root;
    if (Author.of(field.owner()) == Author.JDK
        || (isShipped && !Shipping.keepsField(holder.type(), field))
        || !(field.isFinal()
            || (isShipped && freeze && !field.name().startsWith("bitmap$") && !isLazy(field)))
        || !Witnesses.isReadable(field)) {
      return null;
    }
    hasFrozen |= !field.isFinal();
    return at(access, field.type());
  }

  private static boolean isLazy(Field field) {
    return !ClassFile.of(field.owner()).methods(field.name() + "$lzycompute").isEmpty();
  }

  Optional<Value> length(Known array) {
    return hasWitness(array)
        ? Optional.of(Constant.of(java.lang.reflect.Array.getLength(witnesses.at(array.access()))))
        : Optional.empty();
  }

  /** The element as a constant, if captures are frozen; else null. */
  @Nullable Val element(Known array, int index) {
    if (!freeze
        || !(array.access().start() instanceof Access.Root)
        || index < 0
        || index >= java.lang.reflect.Array.getLength(witnesses.at(array.access()))) {
      return null;
    }
    hasFrozen = true;
    return at(new Access.Element(array.access(), index), array.type().getComponentType());
  }

  /** Remembers the class of what a field holds now, as a guess at what it will hold. */
  void notePresentValue(Value value, Known holder, Field field) {
    if (hasWitness(holder) && value.type() == Type.REF && Witnesses.isReadable(field)) {
      Object present = witnesses.peek(holder.access(), field);
      if (present != null) {
        presentClasses.put(value, present.getClass());
      }
    }
  }

  Optional<Class<?>> presentClassOf(Value value) {
    return Optional.ofNullable(presentClasses.get(value));
  }

  /** The class that a Scala {@code ClassTag} in a field of this object stands for. */
  Optional<Class<?>> taggedClass(Val holder) {
    if (!(holder instanceof Known known) || !hasWitness(known)) {
      return Optional.empty();
    }
    return memberOfType(known.access(), "Lscala/reflect/ClassTag;")
        .flatMap(tag -> memberOfType(tag, Class.class.descriptorString()))
        .map(witnesses::at)
        .map(type -> (Class<?>) type);
  }

  private Optional<Access> memberOfType(Access holder, String descriptor) {
    return Optional.ofNullable(witnesses.at(holder)).stream()
        .flatMap(object -> ClassFile.of(object.getClass()).fields().stream())
        .filter(field -> field.descriptor().equals(descriptor) && Witnesses.isReadable(field))
        .findFirst()
        .map(field -> new Access.Member(holder, field));
  }

  Val whilePlanning(Val value) {
    if (value instanceof Ref real) {
      return evaluator.realCalls.isKnownWhilePlanning(real.ir()) ? value : Val.NULL;
    }
    if (!(value instanceof Known known)
        || !hasWitness(known)
        || IMMUTABLE.stream().noneMatch(known.type().getName()::startsWith)) {
      return Val.NULL;
    }
    Value fetched = fetch(known.access());
    evaluator.realCalls.noteWhilePlanning(
        fetched, Objects.requireNonNull(witnesses.wholeObjectAt(known.access())));
    return new Ref(fetched, known.type(), false, Val.Origin.TRUSTED);
  }

  boolean belongsToLibrary(Known object) {
    return object.access().start() instanceof Access.Static root
        && Author.of(root.field().owner()) != Author.USER;
  }

  private boolean hasWitness(Known object) {
    return hasWitness(object.access());
  }

  private static boolean hasWitness(Access access) {
    return !(access.start() instanceof Access.Static root) || Statics.isSeenOnDriver(root.field());
  }

  /** Emits the code that reaches the object. All of it is hoisted. */
  Value fetch(Access access) {
    Flow flow = evaluator.flow;
    Value value;
    if (access instanceof Access.Static root) {
      value = flow.emit(Statics.routine(root.field(), Effect.AMBIENT));
    } else if (access instanceof Access.Member member) {
      value = flow.emit(Fields.routine(member.field(), Effect.AMBIENT), fetch(member.holder()));
    } else if (access instanceof Access.Capture capture) {
      value =
          flow.emit(ofClosures("captured"), fetch(capture.holder()), Constant.of(capture.index()));
    } else if (access instanceof Access.Element element) {
      value =
          flow.emit(ofClosures("element"), fetch(element.holder()), Constant.of(element.index()));
    } else {
      return new Value.Closure();
    }
    if (access.start() instanceof Access.Static && hasWitness(access)) {
      evaluator.realCalls.noteWhilePlanning(value, Objects.requireNonNull(witnesses.at(access)));
    }
    return value;
  }

  private static Routine ofClosures(String name) {
    return new Routine(
        Routine.Kind.STATIC,
        Classes.internalName(Closures.class),
        name,
        "(Ljava/lang/Object;I)Ljava/lang/Object;",
        Effect.AMBIENT,
        false);
  }
}
