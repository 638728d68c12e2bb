package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.jvm.model.Unforced;
import dev.glassbox.internal.jvm.registry.Coverage;
import dev.glassbox.internal.jvm.registry.Listed;
import dev.glassbox.internal.jvm.registry.ModelMethod;
import dev.glassbox.internal.jvm.registry.Registry;
import dev.glassbox.internal.jvm.registry.StandIns;
import dev.glassbox.internal.jvm.value.Val;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/**
 * The ways to call a method, and what a call of a known method means: a model, a real call or code.
 */
public final class Calls {
  /** The classes of the JDK that are plain Java throughout, and so are inlined. */
  private static final Set<String> PLAIN_JDK =
      Set.of(
          "java.lang.Object",
          "java.lang.Number",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Short",
          "java.lang.Byte",
          "java.lang.Double",
          "java.lang.Float",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Record",
          "java.lang.Enum",
          "java.lang.Iterable",
          "java.util.Objects",
          "java.util.Optional",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble",
          "java.util.Comparator",
          "java.util.Comparators",
          "java.util.Collections$ReverseComparator",
          "java.util.Collections$ReverseComparator2",
          "java.util.AbstractMap$SimpleEntry",
          "java.util.AbstractMap$SimpleImmutableEntry",
          "java.util.KeyValueHolder",
          "java.util.Map$Entry",
          "java.util.Iterator",
          "java.util.AbstractCollection",
          "java.util.AbstractList",
          "java.util.AbstractList$Itr");

  private final Evaluator evaluator;
  private final Dispatcher dispatcher;
  private final Registry registry = Registry.get();

  Calls(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.dispatcher = new Dispatcher(evaluator, this);
  }

  static boolean isInlinable(Method method) {
    Class<?> owner = method.owner();
    boolean isPlain =
        switch (method.author()) {
          case RUNTIME -> false;
          case JDK ->
              PLAIN_JDK.contains(owner.getName())
                  || owner.getName().startsWith("java.util.Comparators$")
                  || owner.getName().startsWith("java.util.function.");
          default -> true;
        };
    return isPlain && method.hasCode();
  }

  /** Calls the only static method of this name in one of our own classes. */
  public Val invokeOurs(Class<?> owner, String name, Val... arguments) {
    Method method = ClassFile.of(owner).methods(name).get(0);
    return invokeStatic(new Call(owner, name, method.signature()), List.of(arguments));
  }

  Val invokeStatic(Call call, List<Val> arguments) {
    Class<?> owner = call.owner();
    if (owner == Eval.class) {
      return new Intrinsics(evaluator, arguments).invoke(call);
    }
    Author author = Author.of(owner);
    if (author != Author.MODEL && author != Author.RUNTIME) {
      Primitive boxed = Primitive.ofBox(owner);
      if (boxed != null
          && call.name().equals("valueOf")
          && call.signature().parameters().equals(List.of(boxed.descriptor()))) {
        return evaluator.boxing.box(arguments.get(0), boxed);
      }
      Method model = registry.model(Model.Kind.STATIC, owner, call.name(), call.signature());
      if (model != null) {
        return applyModel(model, call, arguments);
      }
    }
    Method method = declared(call);
    Listed listed = registry.listed(owner, call.name(), call.descriptor());
    if (listed != null) {
      return evaluator.realCalls.callListed(owner, method, listed, arguments);
    }
    if (method.author() == Author.USER) {
      evaluator.statics.initialise(method.owner());
    }
    return invokeExactly(call, method, arguments);
  }

  /** A private method, or a superclass's method or constructor. */
  Val invokeSpecial(Call call, List<Val> arguments) {
    if (call.name().equals("<init>")) {
      evaluator.construction.runConstructor(call, arguments);
      return Val.NONE;
    }
    return evaluator.dereference(
        arguments.get(0),
        receiver -> invokeExactly(call, declared(call), withReceiver(receiver, arguments)));
  }

  public Val invokeVirtual(Call call, List<Val> arguments) {
    return evaluator.dereference(
        arguments.get(0),
        receiver ->
            dispatcher.dispatch(
                call, withReceiver(evaluator.reals.unwrap(receiver), arguments), true));
  }

  /** Calls a method by name, on boxed arguments, and boxes its result. */
  public Val invokeByName(Val target, String name, List<Val> arguments) {
    return evaluator.dereference(
        target,
        receiver -> {
          Class<?> type = evaluator.classOf(receiver);
          boolean standsIn = StandIn.class.isAssignableFrom(type);
          List<Method> named =
              standsIn
                  ? StandIns.find(type, name, arguments.size())
                  : Classes.findMethods(type, name, arguments.size());
          Method method =
              named.stream()
                  .filter(each -> evaluator.types.accepts(each, arguments))
                  .findFirst()
                  .orElse(null);
          if (method == null) {
            if (evaluator.deferrals.mayBeDeferred(receiver)) {
              return invokeByName(evaluator.deferrals.force(receiver), name, arguments);
            }
            throw evaluator.notTranslated(new Call(type, name, "()V"));
          }
          List<Val> passed = new ArrayList<>(List.of(receiver));
          for (int i = 0; i < arguments.size(); i++) {
            passed.add(
                evaluator.boxing.convert(
                    arguments.get(i), Boxing.OBJECT, method.signature().parameters().get(i)));
          }
          Call call = new Call(standsIn ? method.owner() : type, method.name(), method.signature());
          return evaluator.boxing.convert(
              invokeVirtual(call, passed), call.signature().result(), Boxing.OBJECT);
        });
  }

  Val applyModel(Method model, Call call, List<Val> arguments) {
    List<Val> passed =
        ModelMethod.gathers(model, call.signature().parameters())
            ? List.of(
                evaluator.arrays.constant(Object[].class, evaluator.deferrals.forceAll(arguments)))
            : arguments;
    return evaluator.boxing.convert(
        inlineModel(model, passed), model.signature().result(), call.signature().result());
  }

  Val inlineModel(Method model, List<Val> arguments) {
    List<Val> passed = new ArrayList<>(arguments);
    int first = model.isStatic() ? 0 : 1;
    for (int i = first; i < passed.size(); i++) {
      if (evaluator.deferrals.mayBeDeferred(passed.get(i))
          && !model.parameterHas(i - first, Unforced.class)) {
        passed.set(i, evaluator.deferrals.force(passed.get(i)));
      }
    }
    Coverage.noteUsed(model);
    return evaluator.inline(model, passed);
  }

  Val invokeExactly(Call call, Method method, List<Val> arguments) {
    if (method.author() == Author.RUNTIME) {
      return evaluator.realCalls.callHelper(call.owner(), method, arguments);
    }
    if (!isInlinable(method)) {
      throw evaluator.notTranslated(call);
    }
    if (method.is(Opcodes.ACC_SYNCHRONIZED)
        && (method.isStatic() || !evaluator.isPrivate(arguments.get(0)))) {
      throw evaluator.unsupported("calls " + call + ", which takes a lock");
    }
    if (method.author() == Author.MODEL) {
      Coverage.noteUsed(method);
      return evaluator.inline(method, arguments);
    }
    return evaluator.inline(method, evaluator.deferrals.forceAll(arguments));
  }

  Method declared(Call call) {
    Method method = Classes.findMethod(call.owner(), call.name(), call.descriptor());
    if (method == null) {
      throw evaluator.unsupported("calls " + call + ", which is missing");
    }
    return method;
  }

  static List<Val> withReceiver(Val receiver, List<Val> arguments) {
    List<Val> replaced = new ArrayList<>(arguments);
    replaced.set(0, receiver);
    return replaced;
  }
}
