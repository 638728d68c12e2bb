package dev.glassbox.internal.macros

import java.lang.ref.WeakReference
import java.util.{Locale, TreeMap, WeakHashMap}

import scala.reflect.runtime.universe.Type

import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.expressions.UserDefinedFunction

/** The macros of each session, by names in which case does not count, as in SQL. */
object Registry {
  private[macros] final class Macro(val name: String, val function: AnyRef, val parameters: List[Type], val result: Type)

  /** A function may refer to its session, so only the session holds it, as the UDF of that name. */
  private final class Entry(val name: String, val function: WeakReference[AnyRef], val parameters: List[Type], val result: Type)

  private val sessions = new WeakHashMap[SparkSession, TreeMap[String, Entry]]

  def add(session: SparkSession, name: String, function: AnyRef, udf: UserDefinedFunction, parameters: List[Type], result: Type): Unit = {
    session.udf.register(name, udf)
    synchronized(macrosOf(session).put(name.toLowerCase(Locale.ROOT), new Entry(name, new WeakReference(function), parameters, result)))
  }

  def find(session: SparkSession, name: String): Signature = new Signature(session, named(session, name))

  private[macros] def named(session: SparkSession, name: String): Macro = synchronized {
    val macros = macrosOf(session)
    val key = name.toLowerCase(Locale.ROOT)
    val found = macros.get(key)
    val function = if (found == null) null else found.function.get
    if (function == null) {
      macros.remove(key)
      throw new IllegalArgumentException(
        "registered_macros." + name + " is not a macro of this session, which has " + macros.keySet + ". Register it before the macro that calls it")
    }
    new Macro(found.name, function, found.parameters, found.result)
  }

  private def macrosOf(session: SparkSession) = {
    sessions.putIfAbsent(session, new TreeMap)
    sessions.get(session)
  }
}
