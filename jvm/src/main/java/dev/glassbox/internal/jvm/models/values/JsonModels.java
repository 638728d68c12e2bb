package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.models.values.Members.names;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.PureCalls;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.values.JsonTrees;
import org.jspecify.annotations.Nullable;

/**
 * The trees of Jackson and Gson, for reading. No method that changes a mapper or a node is listed.
 */
@ModelsOf("com.fasterxml.jackson.databind.ObjectMapper")
final class JsonModels {
  private static final String NODE = "com.fasterxml.jackson.databind.JsonNode";

  private JsonModels() {}

  static void list(PureCalls calls) {
    listJackson(calls);
    listGson(calls);
  }

  private static void listGson(PureCalls calls) {
    calls
        .of("com.google.gson.JsonParser")
        .neverNull()
        .pure(names("<init> parse(Ljava/lang/String;) parseString"));
    String readers =
        """
        isJsonNull isJsonObject isJsonArray isJsonPrimitive getAsJsonObject getAsJsonArray
        getAsString getAsInt getAsLong getAsDouble getAsBoolean getAsBigDecimal toString
        """;
    calls.of("com.google.gson.JsonElement").pure(names(readers));
    calls.of("com.google.gson.JsonObject").pure(names(readers, "get has"));
    calls.of("com.google.gson.JsonArray").pure(names(readers, "get size"));
  }

  private static void listJackson(PureCalls calls) {
    calls
        .of(NODE)
        .pure(
            names(
                """
            get path at(Ljava/lang/String;) findValue findPath has hasNonNull size isEmpty()
            asText asInt asLong asDouble asBoolean textValue intValue longValue doubleValue
            floatValue booleanValue decimalValue bigIntegerValue canConvertToInt canConvertToLong
            isNull isMissingNode isArray isObject isTextual isNumber isInt isLong isDouble isBoolean
            isIntegralNumber isFloatingPointNumber isValueNode isContainerNode getNodeType
            toString toPrettyString
            """));
  }

  @Model(CONSTRUCTOR)
  static Object create() {
    return new DefaultMapper();
  }

  @Model
  static @Nullable JsonNode readTree(ObjectMapper mapper, String json)
      throws JsonProcessingException {
    return JsonTrees.of(mapper).read(json);
  }

  @Model(
      owner = NODE,
      name = {"elements", "iterator"})
  static Object elements(JsonNode node) {
    return Boundary.sequence("java.util.Iterator", new Items(JsonTrees.children(node)));
  }

  @Model(owner = NODE)
  static Object fieldNames(JsonNode node) {
    return Boundary.sequence("java.util.Iterator", new Items(JsonTrees.fieldNames(node)));
  }

  private static final class Items implements Source {
    private final Object[] items;

    Items(Object[] items) {
      this.items = items;
    }

    @Override
    public int size() {
      return items.length;
    }

    @Override
    public Object get(int index) {
      return items[index];
    }
  }

  /** A new {@code ObjectMapper}, which can only read trees. */
  static final class DefaultMapper implements StandIn {
    @Override
    public boolean isInstanceOf(String className) {
      return Eval.isSubclass("com.fasterxml.jackson.databind.ObjectMapper", className);
    }

    public @Nullable JsonNode readTree(String json) throws JsonProcessingException {
      return JsonTrees.withDefaults().read(json);
    }
  }
}
