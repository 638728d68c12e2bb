package dev.glassbox.internal.runtime.values;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.DeserializerFactoryConfig;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON trees with a mapper that runs nothing but Jackson's own code. */
public final class JsonTrees {
  private final ObjectMapper mapper;

  private JsonTrees(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  @Helper(Helper.Kind.AMBIENT)
  public static JsonTrees withDefaults() {
    return new JsonTrees(new ObjectMapper());
  }

  /** Gives up on a mapper that the user could have put code into. */
  @Helper(value = Helper.Kind.AMBIENT, mayThrow = true)
  public static JsonTrees of(ObjectMapper mapper) {
    if (!isJacksons(mapper) || !isUnextended(mapper)) {
      throw GiveUp.onRow();
    }
    return new JsonTrees(mapper);
  }

  @Helper(mayThrow = true)
  public @Nullable JsonNode read(@Nullable String json) throws JsonProcessingException {
    return mapper.readTree(json);
  }

  /** The elements of an array, or the values of an object. */
  @Helper(mayThrow = true)
  public static JsonNode[] children(JsonNode node) {
    List<JsonNode> children = new ArrayList<>();
    checked(node).elements().forEachRemaining(children::add);
    return children.toArray(JsonNode[]::new);
  }

  @Helper(mayThrow = true)
  public static Text[] fieldNames(JsonNode node) {
    List<Text> names = new ArrayList<>();
    checked(node).fieldNames().forEachRemaining(name -> names.add(Text.of(name)));
    return names.toArray(Text[]::new);
  }

  private static JsonNode checked(JsonNode node) {
    if (!isJacksons(node)) {
      throw GiveUp.onRow();
    }
    return node;
  }

  private static boolean isUnextended(ObjectMapper mapper) {
    JsonFactory factory = mapper.getFactory();
    DeserializationConfig config = mapper.getDeserializationConfig();
    if (!isJacksons(factory)
        || !isJacksons(mapper.getDeserializationContext())
        || !(mapper.getDeserializationContext().getFactory()
            instanceof BasicDeserializerFactory readers)
        || !isJacksons(readers)
        || factory.getInputDecorator() != null
        || config.getProblemHandlers() != null
        || config.getDefaultTyper(null) != null
        || config.getHandlerInstantiator() != null
        || mapper.mixInCount() != 0) {
      return false;
    }
    DeserializerFactoryConfig plugins = readers.getFactoryConfig();
    List<Object> parts = new ArrayList<>(config.getAnnotationIntrospector().allIntrospectors());
    parts.add(config.getNodeFactory());
    plugins.deserializers().forEach(parts::add);
    plugins.deserializerModifiers().forEach(parts::add);
    plugins.abstractTypeResolvers().forEach(parts::add);
    return parts.stream().allMatch(JsonTrees::isJacksons) && readsTreesItself(mapper, plugins);
  }

  /** Jackson's own modules may hold a reader of the user's. */
  private static boolean readsTreesItself(ObjectMapper mapper, DeserializerFactoryConfig plugins) {
    try {
      for (var readers : plugins.deserializers()) {
        if (readers.findTreeNodeDeserializer(
                JsonNode.class, mapper.getDeserializationConfig(), null)
            != null) {
          return false;
        }
      }
      return true;
    } catch (JsonProcessingException e) {
      return false;
    }
  }

  private static boolean isJacksons(Object part) {
    return part.getClass().getName().startsWith("com.fasterxml.jackson.");
  }
}
