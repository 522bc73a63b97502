package belay.bench;

import belay.check.FormulaChecker;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.synthesis.Widening;
import belay.testing.Models;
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

/** The engine in a warm JVM. Each call starts from the parsed formula, with nothing cached. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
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

    @Setup
    public void read() {
        String[] parts = job.split(";");
        formula = Formula.parse(parts[2], Models.load(parts[1] + ".json"));
    }

    @Benchmark
    public Object run() {
        if (job.startsWith("check")) {
            return new FormulaChecker(formula).check();
        }
        return job.startsWith("learn") ? new Run(formula, BanStrategy.TWINS).finish() : new Widening(formula).direct();
    }
}
