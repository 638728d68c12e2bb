package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import scala.Function2;
import scala.Tuple2;

/** The methods of a Scala sequence that give another with more, fewer or other elements. */
abstract class ScalaPatches extends ScalaSearches {
  @Model(name = {"$colon$plus", "appended"})
  public Object appended(Object element) {
    return extended(kind().mapped(), element, false);
  }

  @Model(name = {"$colon$plus", "appended"})
  public Object appended(Object element, @Any Object evidence) {
    return extended(target(evidence), element, false);
  }

  @Model(name = {"$plus$colon", "prepended", "$colon$colon"})
  public Object prepended(Object element) {
    return extended(kind().mapped(), element, true);
  }

  @Model(name = {"$plus$colon", "prepended"})
  public Object prepended(Object element, @Any Object evidence) {
    return extended(target(evidence), element, true);
  }

  @Model(name = {"$plus$plus$colon", "prependedAll", "$colon$colon$colon"})
  public Object prependedAll(@Any Object other) {
    return derive(Flow.of(Elements.sourceOf(other)).concat(flow()), kind().mapped());
  }

  public Object updated(int index, Object element) {
    return updatedTo(kind().mapped(), index, element);
  }

  public Object updated(int index, Object element, @Any Object evidence) {
    return updatedTo(target(evidence), index, element);
  }

  public Object padTo(int length, Object element) {
    return paddedTo(kind().mapped(), length, element);
  }

  public Object padTo(int length, Object element, @Any Object evidence) {
    return paddedTo(target(evidence), length, element);
  }

  public Object patch(int from, @Any Object other, int replaced) {
    return patchedTo(kind().mapped(), from, other, replaced);
  }

  public Object patch(int from, @Any Object other, int replaced, @Any Object evidence) {
    return patchedTo(target(evidence), from, other, replaced);
  }

  public Object zipAll(@Any Object other, Object ownPad, Object otherPad) {
    return zipAllTo(kind().zipped(), other, ownPad, otherPad);
  }

  public Object zipAll(@Any Object other, Object ownPad, Object otherPad, @Any Object evidence) {
    return zipAllTo(target(evidence), other, ownPad, otherPad);
  }

  public Object scanRight(Object zero, Function2<Object, Object, Object> operator) {
    return scannedRightTo(kind().mapped(), zero, operator);
  }

  public Object scanRight(
      Object zero, Function2<Object, Object, Object> operator, @Any Object evidence) {
    return scannedRightTo(target(evidence), zero, operator);
  }

  private Object extended(Kind kind, Object element, boolean atFront) {
    if (kind instanceof SeqKind && Eval.isInLoop()) {
      return kind.of(Chain.extend(source(), element, atFront));
    }
    Flow one = Flow.of(Cells.of(element));
    Flow all = Flow.of(source());
    return Kind.collect(kind, atFront ? one.concat(all) : all.concat(one));
  }

  private Object updatedTo(Kind kind, int index, Object element) {
    Source elements = source();
    if (index < 0 || index >= elements.size()) {
      throw Eval.rare("updates a sequence past its end");
    }
    return Kind.collect(
        kind, Flow.tabulate(elements.size(), i -> i == index ? element : elements.get(i)));
  }

  private Object paddedTo(Kind kind, int length, Object element) {
    Source elements = source();
    return Kind.collect(
        kind, Flow.tabulate(Math.max(length, elements.size()), i -> orElse(elements, i, element)));
  }

  private Object patchedTo(Kind kind, int from, Object other, int replaced) {
    Source elements = source();
    if (from < 0 || replaced < 0) {
      throw Eval.rare("patches a sequence at a negative position");
    }
    int start = Math.min(from, elements.size());
    int end = start + Math.min(replaced, elements.size() - start);
    Flow before = Flow.of(elements.slice(0, start));
    Flow after = Flow.of(elements.slice(end, elements.size() - end));
    return Kind.collect(kind, before.concat(Flow.of(Elements.sourceOf(other))).concat(after));
  }

  private Object zipAllTo(Kind kind, Object other, Object ownPad, Object otherPad) {
    Source left = source();
    Source right = Elements.sourceOf(other);
    return derive(
        Flow.tabulate(
            Math.max(left.size(), right.size()),
            i -> new Tuple2<>(orElse(left, i, ownPad), orElse(right, i, otherPad))),
        kind);
  }

  private Object scannedRightTo(
      Kind kind, Object zero, Function2<Object, Object, Object> operator) {
    Flow backwards = Flow.of(Computed.reversed(strictSource()));
    Flow results = Stages.scan(backwards, zero, (sofar, element) -> operator.apply(element, sofar));
    return Kind.collect(kind, Flow.of(Computed.reversed(inPlace(results::drain))));
  }

  private static Object orElse(Source elements, int index, Object pad) {
    return index < elements.size() ? elements.get(index) : pad;
  }
}
