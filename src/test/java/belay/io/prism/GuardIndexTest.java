package belay.io.prism;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.Notes;
import belay.io.TextFile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GuardIndexTest {
    @Test
    void onlyGuardsThatMayHoldAreTriedAndInTheirOrder() {
        PrismTokens tokens = new PrismTokens(TextFile.of("m", "const k=1; module m endmodule"));
        Scope scope = new Scope(new Program(tokens, new Notes()), tokens, Map.of(), new Notes());
        List.of("s", "t").forEach(name -> scope.declare(tokens.peek(), name, false));
        GuardIndex<String> guards = new GuardIndex<>();
        for (String guard : List.of("s=0", "t=2", "s>5", "t>0 & k=s", "s=2|s=3", "s=0|t=0", "s=t", "s=1|s=2", "t=k")) {
            guards.add(
                    guard,
                    scope.constraint(Syntax.parse(new PrismTokens(TextFile.of("g", guard)), new Notes()), Map.of()));
        }
        assertThat(guards.candidates(new int[] {1, 2}))
                .containsExactly("t=2", "s>5", "t>0 & k=s", "s=0|t=0", "s=t", "s=1|s=2");
    }
}
