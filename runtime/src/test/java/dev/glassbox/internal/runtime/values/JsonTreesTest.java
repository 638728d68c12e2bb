package dev.glassbox.internal.runtime.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.deser.std.NullifyingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.module.scala.DefaultScalaModule;
import dev.glassbox.internal.runtime.GiveUp;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTreesTest {
  @Test
  void aMapperKeepsItsSettingsAndJacksonsOwnModules() throws JsonProcessingException {
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(new DefaultScalaModule())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    assertThat((Object) JsonTrees.of(mapper).read("[0.1]")).isEqualTo(mapper.readTree("[0.1]"));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aMapperWithOtherCodeIsLeftToTheOriginal() {
    JsonDeserializer<?> reader = new NullifyingDeserializer() {};
    List<ObjectMapper> mappers =
        List.of(
            new ObjectMapper() {},
            new ObjectMapper().setNodeFactory(new JsonNodeFactory(false) {}),
            new ObjectMapper().addHandler(new DeserializationProblemHandler() {}),
            new ObjectMapper()
                .registerModule(
                    new SimpleModule()
                        .addDeserializer(JsonNode.class, (JsonDeserializer<JsonNode>) reader)));
    for (ObjectMapper mapper : mappers) {
      assertThatThrownBy(() -> JsonTrees.of(mapper)).isInstanceOf(GiveUp.class);
    }
  }
}
