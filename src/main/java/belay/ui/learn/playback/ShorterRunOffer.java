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
    private Optional<Trials> found = Optional.empty();

    /** {@code own} is how the run in sight would end, if that is known. */
    private record Trials(ShorterRun shorter, Optional<ShorterRun> own) {}

    public ShorterRunOffer(LearnSession session) {
        this.session = session;
        Observe.changes(this::forget, session.runProperty());
        Observe.changes(this::refresh, session.madeProperty(), session.staleProperty(), session.practisingProperty());
    }

    public Node banner() {
        return banner;
    }

    private void forget() {
        background.cancel();
        tried = false;
        declined = false;
        found = Optional.empty();
        refresh();
    }

    private void refresh() {
        Run run = session.run()
                .filter(unused -> !declined
                        && !session.source().hasGuest()
                        && !session.staleProperty().get()
                        && !session.practisingProperty().get())
                .orElse(null);
        int made = session.latestIteration().orElse(0);
        if (run != null && !tried && made > ShorterRun.LONG_RUN) {
            tried = true;
            background.<Trials>stream(
                    deliver -> ShorterRun.than(run).ifPresent(shorter -> {
                        deliver.accept(new Trials(shorter, Optional.empty()));
                        deliver.accept(new Trials(
                                shorter,
                                ShorterRun.of(run).or(() -> run.isFork() ? Optional.empty() : ShorterRun.own(run))));
                    }),
                    trials -> {
                        found = Optional.of(trials);
                        refresh();
                    });
        }
        Optional<ShorterRun> own =
                Optional.ofNullable(run).flatMap(ShorterRun::of).or(() -> found.flatMap(Trials::own));
        found.map(Trials::shorter)
                .filter(shorter -> run != null
                        && shorter.isWorthIt(own.map(ShorterRun::iterations).orElse(made)))
                .ifPresentOrElse(shorter -> offer(shorter, own), banner::hide);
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
