package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import scala.Function0;
import scala.Function1;
import scala.Option;

/** {@code new} for Scala's collections, and the ways to start an iterator. */
final class ScalaConstructors {
  private static final String MUTABLE = "scala.collection.mutable.";
  private static final String ITERATOR = "scala.collection.Iterator$";

  private ScalaConstructors() {}

  /** The compiler writes {@code List(a, b)} as nested calls of this. */
  @Model(value = Model.Kind.CONSTRUCTOR, owner = SeqKind.CONS)
  static Object cons(Object head, @Any Object tail) {
    Source rest = Elements.sourceOf(tail);
    Source all =
        rest instanceof Empty || Constants.isDissolved(rest)
            ? Constants.tabulate(rest.size() + 1, i -> i == 0 ? head : rest.get(i - 1))
            : Chain.extend(rest, head, true);
    return new ScalaSequence(new SeqKind.Linked(), all);
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = SeqKind.ARRAY_BUFFER)
  static Object arrayBuffer() {
    return new ScalaBuffer(new BufferKind(SeqKind.ARRAY_BUFFER), new Growable());
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = SeqKind.ARRAY_BUFFER)
  static Object arrayBuffer(int unusedCapacity) {
    return arrayBuffer();
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = BufferKind.LIST_BUFFER)
  static Object listBuffer() {
    return new ScalaBuffer(new BufferKind(BufferKind.LIST_BUFFER), new Growable());
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = MUTABLE + "HashMap")
  static Object hashMap() {
    return TableKind.mutable(true).of(new Empty());
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = MUTABLE + "HashSet")
  static Object hashSet() {
    return TableKind.mutable(false).of(new Empty());
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = MUTABLE + "LinkedHashMap")
  static Object linkedMap() {
    return TableKind.linked(true).of(new Empty());
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = MUTABLE + "LinkedHashSet")
  static Object linkedSet() {
    return TableKind.linked(false).of(new Empty());
  }

  @Model(value = Model.Kind.STATIC, owner = ITERATOR)
  static Object empty() {
    return ScalaIterator.of(new Empty());
  }

  @Model(value = Model.Kind.STATIC, owner = ITERATOR)
  static Object single(Object element) {
    return ScalaIterator.of(Cells.of(element));
  }

  @Model(value = Model.Kind.STATIC, owner = ITERATOR)
  static Object apply(@Any Object elements) {
    return ScalaIterator.of(Elements.sourceOf(elements));
  }

  @Model(value = Model.Kind.STATIC, owner = ITERATOR)
  static Object iterate(Object start, Function1<Object, Object> next) {
    return ScalaIterator.endless(Flow.iterate(start, next::apply));
  }

  @Model(value = Model.Kind.STATIC, owner = ITERATOR)
  static Object from(int start) {
    return ScalaIterator.endless(Flow.iterate(start, number -> (Integer) number + 1));
  }

  @Model(value = Model.Kind.STATIC, owner = ITERATOR)
  static Object continually(Function0<Object> element) {
    return ScalaIterator.endless(Flow.iterate(0, same -> same).map(ignored -> element.apply()));
  }

  @Model(owner = "scala.Option")
  static Object toList(Option<Object> option) {
    return new ScalaSequence(new SeqKind.Linked(), Elements.sourceOf(option));
  }

  @Model(owner = "scala.Option")
  static Object iterator(Option<Object> option) {
    return ScalaIterator.of(Elements.sourceOf(option));
  }

  @Model(value = Model.Kind.STATIC, owner = "scala.Option$")
  static Object option2Iterable(Option<Object> option) {
    SeqKind kind = Eval.isScala213() ? new SeqKind.Values() : new SeqKind.Linked();
    return new ScalaSequence(kind, Elements.sourceOf(option));
  }
}
