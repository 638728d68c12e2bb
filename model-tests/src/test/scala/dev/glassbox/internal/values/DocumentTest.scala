package dev.glassbox.internal.values

import java.net.{URI, URL, URLDecoder, URLEncoder}

import scala.collection.JavaConverters._
import scala.util.Try

import com.fasterxml.jackson.databind.ObjectMapper
import com.google.gson.JsonParser
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

object Mappers {
  val plain: ObjectMapper = new ObjectMapper
}

class DocumentTest extends ScalaDifferential {
  private def addresses = inputs(
    0,
    "https://www.a.invalid:8443/b/c%20d?q=1&r=%ED%95%9C#top", "http://a.invalid", "/b?c", "", null,
    "http://u:p@a.invalid/../b", "http://a.invalid/b c", "https://한.invalid/글", "not an address")

  private def documents = also(
    0,
    """{"a":{"b":[1,2.5,"한"]},"c":null}""", """{"a":"x","c":7}""", "[]", """{"a":""")

  @Test def uris(): Unit = {
    check((s: String) => Try(new URI(s).getHost).toOption.orNull, addresses, without("toUri"))
    check(
      (s: String) => {
        val uri = URI.create(s)
        (uri.getScheme, uri.getPort, uri.getPath, uri.getQuery, uri.getRawQuery, uri.getFragment)
      },
      addresses)
    check((s: String) => new URI(s).resolve("x").normalize.toString, addresses)
    check((s: String) => URLEncoder.encode(s, "UTF-8"))
    check((s: String) =>
      Try(URLDecoder.decode(s, "UTF-8")).getOrElse(s), also(0, "a+%ED%95%9C", "%z"))
  }

  @Test def urls(): Unit = {
    check(
      (s: String) =>
        Try(new URL(s)).map(u => (u.getProtocol, u.getHost, u.getPort, u.getPath, u.getQuery))
          .toOption,
      addresses)
    check(
      (s: String) => {
        val url = new URL(s)
        (url.getAuthority, url.getUserInfo, url.getFile, url.getRef, url.toString,
          url.toURI.getPath)
      },
      addresses)
  }

  /** Only NULL is given, so that the original does not look a host up. */
  @Test def aUrlIsNeverResolved(): Unit =
    check((s: String) => new URL(s).hashCode, inputs[String](0, null), declined(""))

  @Test def gson(): Unit =
    check((s: String) => new JsonParser().parse(s).getAsJsonObject.get("a").getAsString, documents)

  @Test def jackson(): Unit = {
    check((s: String) => Mappers.plain.readTree(s).fieldNames.asScala.mkString(","), documents)
    check((s: String) => Try(new ObjectMapper().readTree(s).get("a").toString).toOption, documents)
    check((s: String) =>
      Mappers.plain.readTree(s).path("a").path("b").path(2).asText("none"), documents)
    check(
      (s: String) => {
        val tree = Mappers.plain.readTree(s)
        if (tree.hasNonNull("c")) tree.get("c").asInt else tree.at("/a/b").size
      },
      documents)
  }
}
