package belay.api;

import java.util.List;

/** What some work came to. Its {@code toString} is the summary that the command line prints. */
public sealed interface Result
        permits SweepResult,
                CheckResult,
                SynthesisResult,
                SolveResult,
                DiagnosisResult,
                SimulationResult,
                LanguageResult,
                HandlerComparison,
                MarkSheet,
                Replay {
    /** What a reader of the result should know, apart from the {@linkplain Model#warnings model's warnings}. */
    default List<String> warnings() {
        return List.of();
    }

    /** The object that the command line prints with {@code --json}, less its warnings. */
    String toJson();
}
