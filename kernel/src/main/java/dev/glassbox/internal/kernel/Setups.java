package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.passes.Flow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Groups the once-per-task instructions, so that a row pays one test for each group. A group runs
 * on through a branch that is the same for every row and whose other side replays, such as the null
 * checks along a chain of captured objects.
 */
final class Setups {
  /** One thing that a group does. */
  sealed interface Step {}

  record Compute(Instruction instruction) implements Step {}

  /** Replays every row unless the condition is as expected. */
  record Guard(Value condition, boolean expected, Terminator.Replay otherwise) implements Step {}

  /** The steps that the first row to reach a point takes on behalf of all. */
  record Group(int number, List<Step> steps) {}

  private final Flow flow;
  private final List<Group> groups = new ArrayList<>();
  private final Map<Instruction, Group> starts = new HashMap<>();
  private final Map<Block, Edge> settledExits = new HashMap<>();
  private final Map<Block, Group> continued = new HashMap<>();

  Setups(Flow flow) {
    this.flow = flow;
    flow.blocks().forEach(this::visit);
  }

  List<Group> groups() {
    return groups;
  }

  @Nullable Group startingAt(Instruction instruction) {
    return starts.get(instruction);
  }

  /** The edge that every row takes out of this block once its group has run, if there is one. */
  @Nullable Edge settledExit(Block block) {
    return settledExits.get(block);
  }

  private void visit(Block block) {
    Group group = continued.get(block);
    for (Instruction instruction : block.instructions()) {
      if (instruction.isOncePerTask()) {
        group = Literal.Stored.of(instruction) == null ? add(group, instruction) : group;
      } else if (instruction.operation().mayThrow()) {
        // A row that fails here has not reached what follows, which may be an initialiser.
        group = null;
      }
    }
    if (block.terminator() instanceof Terminator.Attempt attempt
        && attempt.instruction().isOncePerTask()) {
      settle(block, Edge.to(attempt.onSuccess()), add(group, attempt.instruction()));
    } else if (group != null
        && block.terminator() instanceof Terminator.Branch branch
        && branch.condition() instanceof Instruction condition
        && condition.isOncePerTask()) {
      Terminator.Replay ifZero = branch.ifZero().target().onlyReplay();
      Terminator.Replay replay = ifZero != null ? ifZero : branch.ifNonZero().target().onlyReplay();
      if (replay != null) {
        group.steps().add(new Guard(condition, ifZero != null, replay));
        settle(block, ifZero != null ? branch.ifNonZero() : branch.ifZero(), group);
      }
    }
  }

  private Group add(@Nullable Group open, Instruction instruction) {
    Group group = open;
    if (group == null) {
      group = new Group(groups.size(), new ArrayList<>());
      groups.add(group);
      starts.put(instruction, group);
    }
    group.steps().add(new Compute(instruction));
    return group;
  }

  private void settle(Block block, Edge exit, Group group) {
    settledExits.put(block, exit);
    if (flow.hasOneWayIn(exit.target())) {
      continued.put(exit.target(), group);
    }
  }
}
