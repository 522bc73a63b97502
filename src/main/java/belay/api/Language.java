package belay.api;

import belay.io.formats.TargetFile;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.learn.language.RegexException;
import belay.learn.language.Target;
import belay.synthesis.Run;
import java.nio.file.Path;
import java.util.List;

/** A regular language, for plain L* to learn. Immutable. */
public final class Language {
    private final Target target;
    private final CounterexampleHandler handler;

    private Language(Target target, CounterexampleHandler handler) {
        this.target = target;
        this.handler = handler;
    }

    /** Over the letters that it names. Throws a {@link BadFormulaException} if it is faulty or too large. */
    public static Language ofRegex(String regex) {
        return ofRegex(regex, "");
    }

    /** Over these letters too, such as {@code "abc"}. */
    public static Language ofRegex(String regex, String moreLetters) {
        try {
            return new Language(
                    Worker.call(() -> Target.ofRegex(regex, Target.lettersOf(moreLetters))), Handlers.DEFAULT);
        } catch (RegexException e) {
            throw new BadFormulaException(regex, e);
        }
    }

    /** A DFA: the JSON of a {@link LanguageResult}, or a model whose actions are letters and whose label {@code accept} accepts. */
    public static Language load(Path file) {
        return new Language(Worker.call(() -> TargetFile.read(file)), Handlers.DEFAULT);
    }

    /** Where its regular expression could be read in another way, such as a {@code +} that may be meant as a union. */
    public List<String> warnings() {
        return target.warnings();
    }

    /** As {@link Specification#withHandler}. */
    public Language withHandler(String name) {
        return new Language(target, Settings.handlerNamed(name));
    }

    /** Runs L* to its end. Each counterexample is a shortest. */
    public LanguageResult learn() {
        return Worker.call(() -> {
            Run run = new Run(target, handler);
            run.seek(0, step -> false);
            return new LanguageResult(run);
        });
    }

    /** Runs L* with each counterexample handler. */
    public HandlerComparison compareHandlers() {
        return new HandlerComparison(new Run(target, handler));
    }
}
