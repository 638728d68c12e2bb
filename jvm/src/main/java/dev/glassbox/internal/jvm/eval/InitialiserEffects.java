package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Unreadable;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * What running a static initialiser can do that anyone could notice, from the least to the most.
 */
enum InitialiserEffects {
  /** It only builds its own values, so it need not run. */
  NONE,
  /**
   * It also gets a logger, defines a UDF or the like: it must run, but which row starts it is moot.
   */
  HARMLESS,
  /** Anything. */
  UNKNOWN;

  /** The most methods that are read for one initialiser. */
  private static final int MAX_METHODS = 200;

  private static final List<String> BUILDS_VALUES =
      List.of(
          "java.lang.Object",
          "java.lang.Enum",
          "java.lang.Record",
          "java.lang.String",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Double",
          "java.lang.Float",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Short",
          "java.lang.Byte",
          "java.lang.Math",
          "java.lang.AbstractStringBuilder",
          "java.lang.Class.desiredAssertionStatus",
          "java.math.",
          "java.text.",
          "java.time.",
          "java.nio.charset.",
          "java.util.regex.",
          "java.util.Arrays",
          "java.util.Array",
          "java.util.Collection",
          "java.util.Hash",
          "java.util.Linked",
          "java.util.List",
          "java.util.Locale",
          "java.util.Map",
          "java.util.Objects",
          "java.util.Set",
          "java.util.Tree",
          "scala.Array",
          "scala.Enumeration",
          "scala.Function1.$init$",
          "scala.Function2.$init$",
          "scala.LowPriorityImplicits",
          "scala.Option",
          "scala.Predef",
          "scala.Product",
          "scala.Some",
          "scala.Tuple",
          "scala.collection.",
          "scala.math.",
          "scala.package",
          "scala.reflect.ClassTag",
          "scala.runtime.",
          "scala.util.matching.",
          "com.google.common.collect.");

  private static final List<String> SETS_UP =
      List.of(
          "org.slf4j.LoggerFactory",
          "org.apache.log4j.Logger.getLogger",
          "org.apache.log4j.LogManager.getLogger",
          "org.apache.logging.log4j.LogManager.getLogger",
          "java.util.logging.Logger.getLogger",
          "org.apache.spark.internal.Logging.$init$",
          "org.apache.spark.sql.functions",
          "org.apache.spark.sql.Encoders",
          "org.apache.spark.sql.types.",
          "scala.reflect.",
          "java.lang.Class.get",
          "java.lang.ThreadLocal",
          "java.util.concurrent.atomic.",
          "java.util.TimeZone.getTimeZone",
          "com.fasterxml.jackson.");

  private static final Set<String> NEVER_PURE =
      Set.of("print", "println", "printf", "now", "random", "setDefault", "shuffle");

  /** An initialiser that checks something may fail, and then so does the function. */
  private static final Set<String> CHECKS = Set.of("require", "assert", "assume", "requireNonNull");

  private static final List<String> MUTABLE =
      List.of("[", "Ljava/util/", "Ljava/lang/StringBu", "Lscala/collection/mutable/");

  static InitialiserEffects of(Class<?> type) {
    try {
      Search search = new Search(type);
      search.initialise(type);
      return search.worst;
    } catch (Unreadable e) {
      return UNKNOWN;
    }
  }

  /** Reads all of the user's code that an initialiser can reach. */
  private static final class Search {
    private final Set<Object> seen = new HashSet<>();
    private InitialiserEffects worst = NONE;

    /** The class whose initialiser is being read. */
    private Class<?> current;

    Search(Class<?> type) {
      current = type;
    }

    void initialise(Class<?> type) {
      if (!seen.contains(type)) {
        for (Class<?> each : Classes.supertypes(type)) {
          if (Author.of(each) == Author.USER && !isAny(SETS_UP, each.getName()) && seen.add(each)) {
            Class<?> outer = current;
            current = each;
            ClassFile.of(each).methods("<clinit>").forEach(this::read);
            current = outer;
          }
        }
      }
    }

    private void read(Method method) {
      if (seen.size() > MAX_METHODS || !method.hasCode()) {
        note(UNKNOWN);
      } else if (worst != UNKNOWN && seen.add(List.of(current, method))) {
        List<AbstractInsnNode> code = method.code().instructions();
        for (int i = 0; i < code.size() && worst != UNKNOWN; i++) {
          visit(method, code.get(i), code.subList(i + 1, code.size()));
        }
      }
    }

    private void visit(Method method, AbstractInsnNode insn, List<AbstractInsnNode> following) {
      ClassFile file = method.file();
      int opcode = insn.getOpcode();
      if (insn instanceof MethodInsnNode call) {
        call(
            file.link(call.owner),
            call.name,
            call.desc,
            opcode == Opcodes.INVOKESTATIC || opcode == Opcodes.INVOKESPECIAL);
      } else if (insn instanceof FieldInsnNode access) {
        access(method, opcode, Classes.field(file.link(access.owner), access.name));
      } else if (opcode == Opcodes.ATHROW) {
        note(HARMLESS);
      } else if (DynamicCalls.makesLambda(insn) && !isOnlyStored(following)) {
        Handle body = (Handle) ((InvokeDynamicInsnNode) insn).bsmArgs[1];
        call(file.link(body.getOwner()), body.getName(), body.getDesc(), true);
      }
    }

    private void access(Method method, int opcode, Field field) {
      Class<?> owner = field.owner();
      boolean isAnothers = owner != current && (field.isStatic() || Classes.isScalaObject(owner));
      if (opcode == Opcodes.PUTSTATIC || opcode == Opcodes.PUTFIELD) {
        note(isAnothers || owner != method.owner() ? UNKNOWN : NONE);
      } else if (isAnothers && Author.of(owner) == Author.USER) {
        initialise(owner);
        note(canChange(field) ? UNKNOWN : NONE);
      }
    }

    /** Whoever reads such a field may change what it holds, or depend on when it is read. */
    private static boolean canChange(Field field) {
      if (field.name().equals("MODULE$") || (field.access() & Opcodes.ACC_SYNTHETIC) != 0) {
        return false;
      }
      return !field.isFinal()
          || isAny(MUTABLE, field.descriptor())
          || (Author.of(field.type()) == Author.USER
              && ClassFile.of(field.type()).fields().stream()
                  .anyMatch(each -> !each.isStatic() && !each.isFinal()));
    }

    private static boolean isOnlyStored(List<AbstractInsnNode> following) {
      int next =
          following.get(following.get(0).getOpcode() == Opcodes.CHECKCAST ? 1 : 0).getOpcode();
      return next == Opcodes.PUTSTATIC || next == Opcodes.PUTFIELD;
    }

    private void call(Class<?> owner, String name, String descriptor, boolean isDirect) {
      Method target = Classes.findMethod(owner, name, descriptor);
      String member = (target == null ? owner : target.owner()).getName() + "." + name;
      if (target == null || NEVER_PURE.contains(name)) {
        note(UNKNOWN);
      } else if (isAny(SETS_UP, member) && !isAny(BUILDS_VALUES, member)) {
        note(HARMLESS);
      } else if (target.author() != Author.USER) {
        note(isAny(BUILDS_VALUES, member) ? NONE : UNKNOWN);
        note(CHECKS.contains(name) ? HARMLESS : NONE);
      } else if (isDirect || target.isFinal() || Modifier.isFinal(owner.getModifiers())) {
        initialise(owner);
        read(target);
      } else {
        note(UNKNOWN);
      }
    }

    private void note(InitialiserEffects effects) {
      worst = effects.compareTo(worst) > 0 ? effects : worst;
    }

    private static boolean isAny(List<String> prefixes, String member) {
      return prefixes.stream().anyMatch(member::startsWith);
    }
  }
}
