package belay.bench;

import belay.check.FormulaChecker;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.synthesis.Widening;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The engine in a warm JVM. Each call starts from the parsed formula, with nothing cached. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class EngineBenchmark {
    @Param({
        "check;tiger;P=? [ !eaten U<=30 free ]",
        "check;grid-3;P=? [ !pit U<=10 goal ]",
        "check;grid-4;P=? [ !pit U<=8 goal ]",
        "check;grid-4;P=? [ !pit U<=12 goal ]",
        "check;grid-6;P=? [ !pit U<=12 goal ]",
        "check;machine;P=? [ F<=50 broken ]",
        "learn;worked-example;P<=0.28 [ F<=3 fail ]",
        "learn;machine;P<=0.15 [ F<=5 broken ]",
        "direct;tiger;P>=0.99 [ !eaten U<=30 free ]",
        "direct;grid-6;P>=0.3 [ !pit U<=12 goal ]"
    })
    public String job;

    private Formula formula;

    static void print() throws NoSuchFieldException {
        Table.begin("The engine", "work", "model", "formula", Table.sideBySide("time"));
        for (String job :
                EngineBenchmark.class.getField("job").getAnnotation(Param.class).value()) {
            String[] parts = job.split(";");
            Table.row(
                    parts[0],
                    parts[1],
                    Table.code(parts[2]),
                    Table.sideBySide(Build.inTurns(1, build -> time(build, job))));
        }
    }

    private static double time(Build build, String job) {
        // JMH gives this to the process that it forks.
        System.setProperty("java.class.path", build.classPath());
        try {
            return new Runner(new OptionsBuilder()
                            .include("EngineBenchmark")
                            .param("job", job)
                            .jvmArgs(Build.TOUCHED_HEAP.toArray(String[]::new))
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException(job + " failed with " + build.jar(), e);
        }
    }

    @Setup
    public void read() {
        String[] parts = job.split(";");
        formula = Formula.parse(parts[2], Benchmarks.load(parts[1]));
    }

    /** The released classes, since a baseline has those too. */
    @Benchmark
    @SuppressWarnings("deprecation")
    public Object run() {
        if (job.startsWith("check")) {
            return new FormulaChecker(formula).check();
        }
        return job.startsWith("learn") ? new Run(formula, BanStrategy.TWINS).finish() : new Widening(formula).direct();
    }
}
