package org.uadpspec.conformance.monitoring;

import static java.util.stream.Collectors.joining;
import static org.uadpspec.spec.catalogue.Requirement.MON_ANY_SEQUENCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.bench.Generation;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.ReaderState;

/** Seeded chains of messages, losses, peer states, methods and resets, judged by the oracle. */
final class ChainCases {
  private static final int CHAINS = 12;
  private static final int LONGEST_CHAIN = 9;
  private static final long SEARCH_TIME = 30 * Durations.SECOND;
  private static final long SHRINK_TIME = 30 * Durations.SECOND;

  private ChainCases() {}

  @Case(value = MON_ANY_SEQUENCE, risky = true)
  static void followsItsTablesThroughRandomChains(Bench bench) {
    Scene scene = Scene.of(bench);
    scene.steering().requireWayBack();
    // A retry of the case plays the sequence that failed.
    List<Step> known = scene.shrunk;
    long deadline = bench.now() + SEARCH_TIME;
    int judged = 0;
    for (List<Step> chain : known == null ? generate(scene) : List.of(known)) {
      try {
        play(scene, chain);
        judged++;
      } catch (CaseEnded.Disturbed disturbed) {
        if (known != null) {
          throw disturbed;
        }
      } catch (Failed failed) {
        List<Step> shortest = known == null ? shrink(scene, chain) : known;
        scene.shrunk = shortest;
        String steps = shortest.stream().map(Step::toString).collect(joining("; "));
        throw new Failed(
            failed.kind(),
            failed
                .evidence()
                .advising(
                    "From Waiting: "
                        + (steps.isEmpty() ? "nothing at all" : steps)
                        + ". Seed "
                        + bench.seed()
                        + (failed.blamed() == null ? "" : "; it breaks " + failed.blamed().id())));
      }
      if (bench.now() > deadline) {
        break;
      }
    }
    if (judged == 0) {
      throw new CaseEnded.Disturbed("no chain ran undisturbed: " + scene.exchange().disturbance());
    }
  }

  private static void play(Scene scene, List<Step> chain) {
    scene.exchange().clear();
    new Step.Reset().perform(scene);
    chain.forEach(step -> step.perform(scene));
    scene.hold(3);
  }

  /**
   * Drops steps and shortens losses for as long as the device still fails. Each try takes real time
   * and may be disturbed, which jqwik's own shrinking cannot be told.
   */
  private static List<Step> shrink(Scene scene, List<Step> failing) {
    long deadline = scene.bench().now() + SHRINK_TIME;
    List<Step> shortest = failing;
    for (int i = shortest.size() - 1; i >= 0 && scene.bench().now() < deadline; i--) {
      List<Step> without = new ArrayList<>(shortest);
      without.remove(i);
      if (fails(scene, without)) {
        shortest = without;
        continue;
      }
      while (shortest.get(i) instanceof Step.Lose lose && lose.cycles() > 1) {
        List<Step> briefer = new ArrayList<>(shortest);
        briefer.set(i, new Step.Lose(lose.peer(), lose.cycles() - 1, lose.repeating()));
        if (!fails(scene, briefer)) {
          break;
        }
        shortest = briefer;
      }
    }
    return shortest;
  }

  private static boolean fails(Scene scene, List<Step> chain) {
    try {
      play(scene, chain);
      return false;
    } catch (Failed failed) {
      return true;
    } catch (CaseEnded.Disturbed disturbed) {
      return false;
    }
  }

  private static List<List<Step>> generate(Scene scene) {
    List<List<Step>> chains = new ArrayList<>();
    Generation.run(
        scene.bench().seed(),
        () -> {
          var plans =
              ActionChain.<List<Step>>startWith(List::of)
                  .withAction(4, appending(Arbitraries.just(startUp(scene)), List::isEmpty))
                  .withAction(4, appending(sends(scene).map(List::of), plan -> true))
                  .withAction(4, appending(losses(scene).map(List::of), plan -> !plan.isEmpty()))
                  .withAction(
                      1,
                      appending(
                          Arbitraries.just(List.of(new Step.Reset())), plan -> plan.size() > 3));
          List<Event> methods =
              Arrays.stream(Event.values())
                  .filter(event -> event.isCommand() && scene.offers(event))
                  .toList();
          if (!methods.isEmpty()) {
            Arbitrary<Step> calls =
                Combinators.combine(Arbitraries.of(scene.all()), Arbitraries.of(methods))
                    .as(Step.Call::new);
            plans = plans.withAction(4, appending(calls.map(List::of), plan -> true));
          }
          plans
              .withMaxTransformations(LONGEST_CHAIN)
              .sampleStream()
              .limit(CHAINS)
              .forEach(chain -> chains.add(chain.run()));
        });
    return chains;
  }

  private static Action.Independent<List<Step>> appending(
      Arbitrary<List<Step>> steps, Predicate<List<Step>> when) {
    return new Action.Independent<>() {
      @Override
      public boolean precondition(List<Step> plan) {
        return when.test(plan);
      }

      @Override
      public Arbitrary<Transformer<List<Step>>> transformer() {
        return steps.map(more -> plan -> Stream.concat(plan.stream(), more.stream()).toList());
      }
    };
  }

  /** Chance alone would seldom get the data flowing. */
  private static List<Step> startUp(Scene scene) {
    return Stream.of(false, true)
        .flatMap(
            valid ->
                scene.peers().stream()
                    .<Step>map(
                        peer ->
                            new Step.Send(
                                peer.index(),
                                valid,
                                valid ? ReaderState.CONSUMING : ReaderState.RECEIVING_AND_READY)))
        .toList();
  }

  private static Arbitrary<Step> sends(Scene scene) {
    Arbitrary<ReaderState> states =
        Arbitraries.oneOf(
            Arbitraries.of(ReaderState.class),
            Arbitraries.of(
                ReaderState.RECEIVING_AND_READY, ReaderState.CONSUMING, ReaderState.WARNING));
    return Combinators.combine(Arbitraries.of(scene.peers()), Arbitraries.of(true, false), states)
        .as((peer, valid, state) -> new Step.Send(peer.index(), valid, state));
  }

  private static Arbitrary<Step> losses(Scene scene) {
    return Arbitraries.of(scene.peers())
        .flatMap(
            peer -> {
              boolean remembers =
                  peer.subscriber().masks().has(DataSetMessageContent.SEQUENCE_NUMBER)
                      && peer.subscriber().reader().group().keepAliveTime() == null;
              return Combinators.combine(
                      Arbitraries.integers().between(1, peer.toleratedLosses() + 1),
                      Arbitraries.of(false, false, remembers))
                  .as((cycles, repeating) -> new Step.Lose(peer.index(), cycles, repeating));
            });
  }
}
