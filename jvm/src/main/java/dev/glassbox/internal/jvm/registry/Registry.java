package dev.glassbox.internal.jvm.registry;

import dev.glassbox.internal.jvm.classfile.Annotation;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Signature;
import dev.glassbox.internal.jvm.model.Library;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.models.collections.CollectionsLibrary;
import dev.glassbox.internal.jvm.models.core.CoreLibrary;
import dev.glassbox.internal.jvm.models.text.TextLibrary;
import dev.glassbox.internal.jvm.models.values.ValuesLibrary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All models and listed calls, by the library member that they stand for. */
public final class Registry {
  private record Key(Model.Kind kind, String owner, String name) {}

  private static final Registry INSTANCE =
      new Registry(
          List.of(
              new CoreLibrary(), new TextLibrary(), new ValuesLibrary(), new CollectionsLibrary()));

  private final Map<Key, List<ModelMethod>> models = new HashMap<>();
  private final Listings listings = new Listings();

  private Registry(List<Library> libraries) {
    for (Library library : libraries) {
      library.models().forEach(type -> register(ClassFile.of(type)));
      library.list(listings);
    }
  }

  public static Registry get() {
    return INSTANCE;
  }

  private void register(ClassFile file) {
    List<String> classOwners =
        file.annotation(ModelsOf.class).map(of -> of.strings("value")).orElse(List.of());
    for (Method method : file.methods()) {
      Optional<Annotation> annotation = method.annotation(Model.class);
      if (annotation.isPresent() && method.isStatic()) {
        List<String> own = annotation.get().strings("owner");
        if (own.isEmpty() && classOwners.isEmpty()) {
          throw new IllegalStateException("a model of no class: " + method);
        }
        ModelMethod model = new ModelMethod(method);
        for (String owner : own.isEmpty() ? classOwners : own) {
          model.names().forEach(name -> add(new Key(model.kind(), owner, name), model));
        }
      }
    }
  }

  private void add(Key key, ModelMethod model) {
    List<ModelMethod> overloads = models.computeIfAbsent(key, absent -> new ArrayList<>());
    for (ModelMethod other : overloads) {
      if (other.clashesWith(model)) {
        throw new IllegalStateException(
            "two models of " + key + ": " + other.method() + " and " + model.method());
      }
    }
    overloads.add(model);
  }

  /** The model of a member of exactly this class. */
  public @Nullable Method model(Model.Kind kind, Class<?> owner, String name, Signature called) {
    boolean named = kind != Model.Kind.CONSTRUCTOR && kind != Model.Kind.ADAPTER;
    List<ModelMethod> overloads =
        models.get(new Key(kind, owner.getName(), named ? name : kind.name()));
    ModelMethod best = overloads == null ? null : ModelMethod.best(overloads, called);
    return best == null ? null : best.method();
  }

  public @Nullable Listed listed(Class<?> owner, String name, String descriptor) {
    return listings.find(owner.getName(), name, descriptor);
  }

  /** Every static model. */
  public Set<Method> models() {
    Set<Method> all = new HashSet<>();
    models.values().forEach(overloads -> overloads.forEach(model -> all.add(model.method())));
    return all;
  }
}
