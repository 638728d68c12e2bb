package dev.glassbox.internal.python.describer;

import dev.glassbox.internal.ir.Origin;
import dev.glassbox.internal.python.describer.Channel.Reply;
import dev.glassbox.internal.python.describer.Describer.Fault;
import dev.glassbox.internal.python.describer.Describer.FaultException;
import dev.glassbox.internal.runtime.python.BroadcastFiles;
import dev.glassbox.internal.runtime.python.pickle.PickleException;
import dev.glassbox.internal.runtime.python.pickle.PlainPickle;
import dev.glassbox.internal.runtime.python.text.PyBytes;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An inspection that a describer's process answers. */
final class Conversation implements Inspection {
  private final Describer describer;
  private final int number;
  private final Faults.Of faults;
  private final Runnable release;
  private PlainPickle replies;
  private final Map<List<Object>, @Nullable Object> answers = new HashMap<>();
  private final Map<Described.Function, Body> bodies = new HashMap<>();
  private String culprit = "no command";
  private boolean isClosed;

  Conversation(Describer describer, int number, Faults.Of faults, Runnable release) {
    this.describer = describer;
    this.number = number;
    this.faults = faults;
    this.release = release;
    this.replies = new PlainPickle(describer.dialect(), new Descriptions());
  }

  @Override
  public int minorVersion() {
    return describer.dialect().minor();
  }

  @Override
  public int microVersion() {
    return describer.dialect().micro();
  }

  @Override
  public String mathProbe() {
    return describer.dialect().mathProbe();
  }

  @Override
  public Object callable(byte[] command) {
    return about("callable", command);
  }

  @Override
  public Object callable(byte[] command, BroadcastFiles broadcasts) {
    try {
      return about("callable", command, broadcasts);
    } catch (PickleException e) {
      throw new DescriberException("its pickle holds " + e.getMessage());
    }
  }

  @Override
  public Optional<Origin> origin(byte[] command, BroadcastFiles broadcasts) {
    try {
      return Descriptions.origin(about("origin", command, broadcasts));
    } catch (PickleException e) {
      return Optional.empty();
    }
  }

  private Object about(String question, byte[] command, BroadcastFiles broadcasts)
      throws PickleException {
    Object found = about(question, command);
    if (!(found instanceof Described.Broadcast broadcast)) {
      return found;
    }
    try (InputStream in = new FileInputStream(broadcasts.pathOf(broadcast.id()))) {
      return PlainPickle.read(in, describer.dialect()) instanceof PyBytes real
          ? about(question, real.bytes())
          : found;
    } catch (IOException e) {
      throw new DescriberException("its pickle cannot be read: " + e.getMessage());
    }
  }

  private synchronized Object about(String question, byte[] command) {
    culprit = UUID.nameUUIDFromBytes(command).toString();
    faults.check(culprit);
    return orOpaque(answer(List.of(question, culprit), List.of(command)));
  }

  @Override
  public synchronized Body body(Described.Function function) {
    return bodies.computeIfAbsent(
        function, asked -> Descriptions.body(answer("body", asked.handle())));
  }

  @Override
  public @Nullable Object global(Described.Function function, String name) {
    return answer("global", function.handle(), name);
  }

  @Override
  public @Nullable Object attribute(Described owner, String name) {
    if (owner instanceof Described.Holder holder) {
      return answer("attribute", holder.handle(), name);
    } else if (owner instanceof Described.Library library) {
      return answer("attribute", library.handle(), name);
    }
    return owner instanceof Described.Opaque
        ? owner
        : new Described.Opaque("uses the attribute " + name + " of a function");
  }

  @Override
  public Object module(String name) {
    return orOpaque(answer("module", name));
  }

  @Override
  public Optional<Described.Function> model(String name) {
    return answer("model", name) instanceof Described.Function model
        ? Optional.of(model)
        : Optional.empty();
  }

  @Override
  public List<String> files() {
    return new Fields(answer("files")).rest(Fields::text);
  }

  @Override
  public synchronized void close() {
    if (isClosed) {
      return;
    }
    isClosed = true;
    try {
      describer.ask(List.of("close", number));
    } catch (FaultException | DescriberException e) {
      // The answers so far stand, and what the process holds goes when it does.
    } finally {
      release.run();
    }
  }

  private @Nullable Object answer(Object... question) {
    List<Object> key = List.of(question);
    return answer(key, key.subList(1, key.size()));
  }

  private synchronized @Nullable Object answer(List<Object> key, List<?> fields) {
    if (!answers.containsKey(key)) {
      List<Object> question = new ArrayList<>(List.of(key.get(0), number));
      question.addAll(fields);
      answers.put(key, ask(question));
    }
    return answers.get(key);
  }

  private @Nullable Object ask(List<Object> question) {
    if (isClosed) {
      throw new IllegalStateException("the inspection is closed");
    }
    try {
      Reply reply = describer.ask(question);
      if (reply.kind != Channel.VALUE) {
        // The describer has dropped its memo.
        replies = new PlainPickle(describer.dialect(), new Descriptions());
        throw new DescriberException(reply.text());
      }
      return replies.next(reply.content);
    } catch (FaultException e) {
      throw faults.remember(culprit, e.fault);
    } catch (PickleException e) {
      Fault fault = new Fault("Python gave an answer that cannot be read", "");
      describer.end(fault.reason());
      throw faults.remember(culprit, fault);
    }
  }

  private static Object orOpaque(@Nullable Object value) {
    return value == null ? new Described.Opaque("is None") : value;
  }
}
