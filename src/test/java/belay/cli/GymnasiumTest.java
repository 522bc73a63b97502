package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import belay.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Runs the exported wrapper's tests, which are in Python. A Python that BELAY_PYTHON names must have Gymnasium. */
class GymnasiumTest extends ExportedCodeTest {
    @Test
    void theWrapperWorksWithGymnasium() throws IOException, InterruptedException {
        String python = System.getenv().getOrDefault("BELAY_PYTHON", "");
        if (python.isEmpty()) {
            python = "python3";
            String probe = "import importlib.util as u; print(u.find_spec('gymnasium') is not None)";
            assumeTrue(execute("", python, "-c", probe).contains("True"), "python3 has no Gymnasium");
        }
        Path tiger = Models.path("tiger.json");
        export(tiger, "P<=0.15 [ F<=2 eaten ]", "direct", "automaton.py");
        export(tiger, "P<=0.1 [ F<=8 eaten ]", "shield", "shield.py");
        Path mdp = Path.of("src/test/resources/models/meaning/mdp-nostart.pomdp");
        String text = Files.readString(mdp);
        for (String start : new String[] {"left right", "left"}) {
            Path model = Files.writeString(
                    folder.resolve("m.pomdp"), text.replaceFirst("T:", "start include: " + start + "\nT:"));
            export(model, "P<=0 [ F<=1 bad ]", "direct", "from_" + start.replace(' ', '_') + ".py");
        }
        Path known = Files.writeString(
                folder.resolve("m.prism"), "mdp module m s:[0..1]; [a] true -> true; [b] true -> (s'=1); endmodule");
        export(known, "P<=0 [ F<=2 s=1 ]", "direct", "known_start.py");
        Files.copy(DRIVERS.resolve("test_wrapper.py"), folder.resolve("test_wrapper.py"));
        assertThat(execute("", python, "-B", "-m", "unittest", "test_wrapper"))
                .containsPattern("Ran [1-9]\\d* tests")
                .contains("OK");
    }
}
