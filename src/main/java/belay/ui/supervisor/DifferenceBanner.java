package belay.ui.supervisor;

import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.ui.common.Banner;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.session.LearnSession;
import java.util.Optional;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Says why, when the run that has ended in Learn and the Supervisor view have different supervisors for the same formula. */
final class DifferenceBanner {
    private DifferenceBanner() {}

    static Node of(LearnSession session, SupervisorViewModel viewModel) {
        Banner banner = Widgets.named(Widgets.styled(new Banner(Feather.INFO), "calm"), "difference");
        Observe.now(
                () -> session.cursorProperty()
                        .get()
                        .filter(at -> at.step().isLast()
                                && !session.staleProperty().get()
                                && !session.source().hasGuest())
                        .flatMap(at -> at.run()
                                .solution()
                                .filter(Solution::hasSupervisor)
                                .flatMap(learned -> viewModel
                                        .held()
                                        .flatMap(held -> why(at.run().formula(), learned, held))))
                        .ifPresentOrElse(banner::show, banner::hide),
                session.cursorProperty(),
                session.staleProperty(),
                viewModel.heldProperty());
        return banner;
    }

    private static Optional<String> why(Formula formula, Solution learned, OpenSupervisor held) {
        boolean same = held instanceof OpenSupervisor.OfAutomaton automaton
                && learned.automaton().equals(Optional.of(automaton.draft().supervisor()));
        String reason = learned.kind().maximal().orElse(false)
                ? "A risk budget can be spent in more than one way, so methods may differ."
                : "L* stops at the first hypothesis that keeps the bound, even if more could be allowed.";
        String origin = held.origin().replace(" for " + formula.text(), "");
        return same || origin.endsWith("edited")
                ? Optional.empty()
                : Optional.of("Learn shows the supervisor that L* learned. The one in Supervisor "
                        + (held.isShield() ? "is a shield" : "was " + origin) + ". " + reason);
    }
}
