package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.classfile.Signature;
import dev.glassbox.internal.jvm.classfile.Unreadable;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.jvm.registry.Listed;
import dev.glassbox.internal.jvm.registry.Registry;
import dev.glassbox.internal.jvm.registry.StandIns;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Finds what a virtual call means for one receiver. */
final class Dispatcher {
  private static final String EXTENSION = "$extension";

  private final Evaluator evaluator;
  private final Calls calls;
  private final Registry registry = Registry.get();

  Dispatcher(Evaluator evaluator, Calls calls) {
    this.evaluator = evaluator;
    this.calls = calls;
  }

  /** The receiver is first, and is neither null nor a choice. It is adapted once at most. */
  Val dispatch(Call call, List<Val> arguments, boolean mayAdapt) {
    Val receiver = arguments.get(0);
    if (receiver instanceof Obj object && object.layout() instanceof Native self) {
      return self.invoke(evaluator, object, call.name(), arguments.subList(1, arguments.size()));
    }
    Val intrinsic = new ObjectMethods(evaluator, call, arguments).invoke();
    if (intrinsic != null) {
      return intrinsic;
    }
    Class<?> type = evaluator.classOf(receiver);
    if (Author.of(call.owner()) == Author.RUNTIME || Author.of(type) == Author.RUNTIME) {
      Class<?> owner = Author.of(type) == Author.RUNTIME ? type : call.owner();
      return evaluator.realCalls.callHelper(
          owner, calls.declared(new Call(owner, call.name(), call.signature())), arguments);
    }
    if (StandIn.class.isAssignableFrom(type) && Author.of(call.owner()) != Author.MODEL) {
      return dispatchOnStandIn(call, type, arguments);
    }
    Method method = resolve(call, type);
    if (receiver instanceof Obj object
        && object.layout() instanceof Layout.Lambda lambda
        && lambda.method().equals(call.name())
        && (method == null || !method.hasCode())) {
      return evaluator.lambdas.invoke(object, call, arguments.subList(1, arguments.size()));
    }
    boolean isCertain =
        method != null && (method.isFinal() || !(receiver instanceof Ref real) || real.exact());
    if (method == null || method.author() != Author.MODEL) {
      Val modelled =
          invokeModelled(
              call, type, whoseModelsApply(receiver, method, isCertain), arguments, mayAdapt);
      if (modelled != null) {
        return modelled;
      }
    }
    if (method != null && isCertain) {
      return calls.invokeExactly(call, method, arguments);
    }
    if (isSpecialised(call)) {
      return invokeGeneric(call, arguments);
    }
    if (receiver instanceof Ref real && !real.exact()) {
      return new Speculation(evaluator)
          .onClassOf(
              real, call, known -> dispatch(call, Calls.withReceiver(known, arguments), mayAdapt));
    }
    throw evaluator.notTranslated(call);
  }

  /** A model of a general class must not stand for a more specific method that we can inline. */
  private Predicate<Class<?>> whoseModelsApply(
      Val receiver, @Nullable Method method, boolean isCertain) {
    if (method != null
        && isCertain
        && Calls.isInlinable(method)
        && !isRealCollection(receiver, method)) {
      return owner -> owner != Object.class && method.owner().isAssignableFrom(owner);
    }
    boolean mayBeOverridden = !isCertain && Author.of(evaluator.classOf(receiver)) == Author.USER;
    return owner -> !mayBeOverridden || Author.of(owner) == Author.USER;
  }

  private static @Nullable Method resolve(Call call, Class<?> type) {
    Class<?> owner = call.owner();
    Method named =
        owner.isArray() ? null : ClassFile.of(owner).method(call.name(), call.descriptor());
    if (named != null && named.is(Opcodes.ACC_PRIVATE)) {
      return named;
    }
    Method found =
        Classes.findMethod(
            owner.isAssignableFrom(type) ? type : owner, call.name(), call.descriptor());
    if (found != null && found.author() == Author.USER && !overrides(found, call)) {
      throw new Unreadable("calls " + call + ", which shares its name with an unrelated method");
    }
    return found;
  }

  /** Whether a method with the call's name and parameters is certain to take the call. */
  private static boolean overrides(Method method, Call call) {
    Method named = Classes.findMethod(call.owner(), call.name(), call.descriptor());
    if (named == null || named.equals(method)) {
      return true;
    }
    return !method.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)
        && (named.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
            || named.owner().getPackageName().equals(method.owner().getPackageName()));
  }

  /** The code of a real collection is long, and reads fields that we would rather not. */
  private static boolean isRealCollection(Val receiver, Method method) {
    String owner = method.owner().getName();
    return (receiver instanceof Ref || receiver instanceof Known)
        && (owner.startsWith("scala.collection.")
            || owner.startsWith("com.google.common.collect.")
            || (method.author() == Author.JDK && Iterable.class.isAssignableFrom(method.owner())));
  }

  /** Tries the models and listings of the receiver's classes, as far as they apply. */
  private @Nullable Val invokeModelled(
      Call call,
      Class<?> type,
      Predicate<Class<?>> applies,
      List<Val> arguments,
      boolean mayAdapt) {
    Val receiver = arguments.get(0);
    List<Val> rest = arguments.subList(1, arguments.size());
    boolean isObject = receiver instanceof Known && Classes.isScalaObject(type);
    if (isObject && call.name().contains(EXTENSION)) {
      Val extended = invokeExtension(call, rest);
      if (extended != null) {
        return extended;
      }
    }
    boolean isReal = receiver instanceof Ref || receiver instanceof Known;
    Method adapter = null;
    for (Class<?> owner : candidates(type, call.owner())) {
      Method model =
          isObject ? registry.model(Model.Kind.STATIC, owner, call.name(), call.signature()) : null;
      if (model != null) {
        return calls.applyModel(model, call, rest);
      }
      if (!applies.test(owner)) {
        continue;
      }
      if (owner == Object.class && adapter != null) {
        break;
      }
      model = registry.model(Model.Kind.INSTANCE, owner, call.name(), call.signature());
      if (model != null) {
        return calls.applyModel(model, call, arguments);
      }
      Listed listed =
          adapter != null ? null : registry.listed(owner, call.name(), call.descriptor());
      Method method =
          listed == null ? null : Classes.findMethod(owner, call.name(), call.descriptor());
      if (listed != null && method != null) {
        return evaluator.realCalls.callListed(owner, method, listed, arguments);
      }
      if (adapter == null && mayAdapt && isReal) {
        adapter = registry.model(Model.Kind.ADAPTER, owner, "", Signature.NONE);
      }
    }
    if (adapter == null) {
      return null;
    }
    return evaluator.dereference(
        calls.inlineModel(adapter, List.of(receiver)),
        adapted -> dispatch(call, Calls.withReceiver(adapted, arguments), false));
  }

  private static List<Class<?>> candidates(Class<?> type, Class<?> named) {
    if (named.isAssignableFrom(type)) {
      return Classes.supertypes(type);
    }
    Set<Class<?>> both = new LinkedHashSet<>(Classes.supertypes(type));
    both.removeAll(Classes.supertypes(named));
    both.addAll(Classes.supertypes(named));
    return List.copyOf(both);
  }

  /** Scala calls a method of a value class on its companion, with the value first. */
  private @Nullable Val invokeExtension(Call call, List<Val> arguments) {
    String companion = Classes.internalName(call.owner());
    Class<?> valueClass =
        ClassFile.of(call.owner()).link(companion.substring(0, companion.length() - 1));
    List<String> parameters = call.signature().parameters();
    Method constructor =
        registry.model(
            Model.Kind.CONSTRUCTOR,
            valueClass,
            "",
            Signature.NONE.taking(parameters.subList(0, 1)));
    if (constructor == null) {
      return null;
    }
    Val wrapped = calls.inlineModel(constructor, arguments.subList(0, 1));
    String name = call.name().substring(0, call.name().indexOf(EXTENSION));
    Signature rest = call.signature().taking(parameters.subList(1, parameters.size()));
    return calls.invokeVirtual(
        new Call(valueClass, name, rest), Calls.withReceiver(wrapped, arguments));
  }

  private Val dispatchOnStandIn(Call call, Class<?> type, List<Val> arguments) {
    Val receiver = arguments.get(0);
    Method own = StandIns.find(type, call.name(), call.signature());
    if (own != null) {
      return calls.applyModel(own, call, arguments);
    }
    if (isSpecialised(call)) {
      return invokeGeneric(call, arguments);
    }
    if (evaluator.deferrals.mayBeDeferred(receiver)) {
      return calls.invokeVirtual(
          call, Calls.withReceiver(evaluator.deferrals.force(receiver), arguments));
    }
    for (Class<?> owner : Classes.supertypes(call.owner())) {
      Method model =
          owner == Object.class
              ? null
              : registry.model(Model.Kind.INSTANCE, owner, call.name(), call.signature());
      if (model != null) {
        return calls.applyModel(model, call, arguments);
      }
    }
    Method inherited = Classes.findMethod(type, call.name(), call.descriptor());
    // A model's helper may have the name of a library's method by chance.
    if (inherited != null
        && inherited.owner() != Object.class
        && inherited.is(Opcodes.ACC_PUBLIC)
        && !inherited.isStatic()
        && Calls.isInlinable(inherited)) {
      return calls.invokeExactly(call, inherited, arguments);
    }
    if (!RealObjects.hasRealForm(type)) {
      throw evaluator.notTranslated(call);
    }
    return evaluator.dereference(
        evaluator.reals.real(receiver),
        real -> dispatch(call, Calls.withReceiver(evaluator.reals.unwrap(real), arguments), false));
  }

  private static boolean isSpecialised(Call call) {
    return call.name().endsWith("$sp");
  }

  /** Calls the method of which Scala made a copy for primitives. */
  private Val invokeGeneric(Call call, List<Val> arguments) {
    String name = call.name().substring(0, call.name().lastIndexOf("$m"));
    List<String> parameters = new ArrayList<>(call.signature().parameters());
    List<Val> boxed = new ArrayList<>(arguments);
    for (int i = 0; i < parameters.size(); i++) {
      if (Primitive.isDescriptor(parameters.get(i))) {
        boxed.set(
            i + 1, evaluator.boxing.convert(boxed.get(i + 1), parameters.get(i), Boxing.OBJECT));
        parameters.set(i, Boxing.OBJECT);
      }
    }
    Val result =
        calls.invokeVirtual(
            new Call(call.owner(), name, new Signature(parameters, Boxing.OBJECT)), boxed);
    return evaluator.boxing.unboxLikeScala(result, call.signature().result());
  }
}
