package belay.bench;

import static belay.bench.TimedWindow.await;
import static belay.bench.TimedWindow.fromFx;

import belay.ui.common.Background;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** Times the Text tab on a model of 5,041 states. */
final class TextBenchmark {
    private static final String SLIP = "const double slip = 0.";
    private static final String MODEL = """
            pomdp
            observable "edge" = x=0 | y=0 | x=N | y=N;
            const int N = 70;
            const double slip = 0.10;
            module robot
              x : [0..N] init 3;
              y : [0..N] init 3;
              [north] true -> 1-slip : (y'=min(N, y+1)) + slip : (x'=max(0, x-1));
              [east]  true -> 1-slip : (x'=min(N, x+1)) + slip : (y'=max(0, y-1));
              [south] true -> 1-slip : (y'=max(0, y-1)) + slip : (x'=min(N, x+1));
              [west]  true -> 1-slip : (x'=max(0, x-1)) + slip : (y'=min(N, y+1));
            endmodule
            label "ditch" = x=0;
            // @formula P<=0.1 [ F<=3 "ditch" ]
            """;

    private TextBenchmark() {}

    static void rows() throws IOException {
        try (TimedWindow window = new TimedWindow(Files.writeString(Files.createTempFile("field", ".prism"), MODEL))) {
            CodeArea editor = (CodeArea) window.node("#model-text");
            WindowBenchmark.report(
                    "from a key in the text to the new graph and gauge, with the pause of 0.2 s: 5,041 states",
                    IntStream.range(11, 31).mapToDouble(percent -> follow(window, editor, percent)));
            // Each key comes just after the pause, and so finds a build under way.
            WindowBenchmark.report(
                    "a key in the text while that model is being built",
                    IntStream.range(0, 60).mapToDouble(key -> {
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(210 + 5L * key));
                        return window.untilLaidOut(() -> type(editor, key % 9 + 1));
                    }));
        }
        String lengthy = MODEL
                + IntStream.range(0, 10_000)
                        .mapToObj(line -> "const int c" + line + " = " + line + "; // one of many lines\n")
                        .collect(Collectors.joining());
        try (TimedWindow window = new TimedWindow(Files.writeString(Files.createTempFile("long", ".prism"), lengthy))) {
            CodeArea editor = (CodeArea) window.node("#model-text");
            WindowBenchmark.report(
                    "a key in a text of 10,000 lines", IntStream.range(0, 60).mapToDouble(key -> {
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(80));
                        return window.untilLaidOut(() -> type(editor, key % 9 + 1));
                    }));
        }
    }

    private static double follow(TimedWindow window, CodeArea editor, int percent) {
        List<String> before = fromFx(() -> figures(window));
        return Times.of(() -> {
            window.untilLaidOut(() -> {
                int place = editor.getText().indexOf(SLIP) + SLIP.length();
                editor.replaceText(place, place + 2, String.valueOf(percent));
            });
            await(() -> {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
                return !fromFx(() -> figures(window)).equals(before) && Background.allIdle();
            });
            window.untilLaidOut(() -> {});
        });
    }

    private static List<String> figures(TimedWindow window) {
        return window.node("#gauge").lookupAll(".label").stream()
                .map(label -> ((Label) label).getText())
                .sorted()
                .toList();
    }

    private static void type(CodeArea editor, int digit) {
        int place = editor.getText().indexOf(SLIP) + SLIP.length();
        editor.selectRange(place, place + 1);
        editor.fireEvent(new KeyEvent(
                KeyEvent.KEY_TYPED, String.valueOf(digit), "", KeyCode.UNDEFINED, false, false, false, false));
    }
}
