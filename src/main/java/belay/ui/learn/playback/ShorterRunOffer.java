package belay.ui.learn.playback;

import belay.analysis.ShorterRun;
import belay.io.result.ShorterRunSummary;
import belay.synthesis.Run;
import belay.ui.common.Background;
import belay.ui.common.Banner;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.session.LearnSession;
import java.util.Optional;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Tries the other ban strategies once a run has grown long, and offers the shortest with what it costs. */
public final class ShorterRunOffer {
    private final LearnSession session;
    private final Banner banner = Widgets.named(Widgets.styled(new Banner(Feather.FAST_FORWARD), "calm"), "shorter");
    private final Background background = new Background();
    private boolean tried;
    private boolean declined;
    private String message = "";
    private boolean costed;
    private Optional<ShorterRun> found = Optional.empty();
    /** How the run in sight would end. */
    private Optional<ShorterRun> foreseen = Optional.empty();

    public ShorterRunOffer(LearnSession session) {
        this.session = session;
        Observe.changes(this::forget, session.runProperty());
        Observe.changes(
                this::refresh,
                session.madeProperty(),
                session.staleProperty(),
                session.practisingProperty(),
                session.busyProperty());
    }

    public Node banner() {
        return banner;
    }

    private void forget() {
        background.cancel();
        tried = false;
        declined = false;
        costed = false;
        found = Optional.empty();
        foreseen = Optional.empty();
        refresh();
    }

    private void refresh() {
        Run run = session.run()
                .filter(unused -> !declined
                        && !session.source().hasGuest()
                        && !session.staleProperty().get()
                        && !session.practisingProperty().get())
                .orElse(null);
        if (run == null) {
            banner.hide();
            return;
        }
        int made = session.latestIteration().orElse(0);
        search(run, made);
        Optional<ShorterRun> own = ShorterRun.of(run).or(() -> foreseen);
        found.filter(shorter ->
                        shorter.isWorthIt(own.map(ShorterRun::iterations).orElse(made)))
                .ifPresentOrElse(shorter -> offer(shorter, own), banner::hide);
    }

    /** The cost is known once the long run has ended. While the user steps through it, a copy is run to the end. */
    private void search(Run run, int made) {
        if (!tried && made > ShorterRun.LONG_RUN) {
            tried = true;
            background.run(
                    () -> ShorterRun.than(run),
                    shorter -> {
                        found = shorter;
                        refresh();
                    },
                    failure -> {});
        } else if (found.isPresent()
                && !costed
                && !run.isOver()
                && !run.isFork()
                && !session.busyProperty().get()) {
            costed = true;
            background.run(
                    () -> ShorterRun.own(run),
                    own -> {
                        foreseen = own;
                        refresh();
                    },
                    failure -> {});
        }
    }

    /** A banner that is up is left alone, so that its buttons can be clicked while the run goes on. */
    private void offer(ShorterRun shorter, Optional<ShorterRun> own) {
        String bans = switch (shorter.strategy()) {
            case TWINS -> "each counterexample and its twins";
            case SINGLE -> "each counterexample alone";
            case RISKIER -> "all that is at least as risky";
        };
        String text = "If OracleS bans " + bans + ", " + ShorterRunSummary.of(shorter, own) + ".";
        if (!banner.isVisible() || !text.equals(message)) {
            message = text;
            banner.show(
                    text,
                    new Command(
                            "Start the Shorter Run",
                            () -> session.source().strategyProperty().set(shorter.strategy())),
                    new Command("Keep This One", () -> {
                        declined = true;
                        background.cancel();
                        refresh();
                    }));
        }
    }
}
