package dev.glassbox.internal.macros

import java.util.{Locale, TreeMap, WeakHashMap}

import scala.reflect.runtime.universe.Type

import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.expressions.UserDefinedFunction

/** The macros of each session, by names in which case does not count, as in SQL. */
object Registry {
  private[macros] final class Macro(val name: String, val function: AnyRef, val parameters: List[Type], val result: Type)

  private val sessions = new WeakHashMap[SparkSession, TreeMap[String, Macro]]

  def add(session: SparkSession, name: String, function: AnyRef, udf: UserDefinedFunction, parameters: List[Type], result: Type): Unit = {
    session.udf.register(name, udf)
    synchronized(macrosOf(session).put(name.toLowerCase(Locale.ROOT), new Macro(name, function, parameters, result)))
  }

  def find(session: SparkSession, name: String): Signature = new Signature(session, named(session, name))

  private[macros] def named(session: SparkSession, name: String): Macro = synchronized {
    val macros = macrosOf(session)
    val found = macros.get(name.toLowerCase(Locale.ROOT))
    if (found == null)
      throw new IllegalArgumentException(
        "registered_macros." + name + " is not a macro of this session, which has " + macros.keySet + ". Register it before the macro that calls it")
    found
  }

  private def macrosOf(session: SparkSession) = {
    sessions.putIfAbsent(session, new TreeMap)
    sessions.get(session)
  }
}
