package belay.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import belay.model.State;
import belay.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StateNameTest {
    @Test
    void aTupleThatIsTooLongForItsRingStillShowsEveryVariable() {
        Map<String, Value> values = new LinkedHashMap<>();
        Stream.of("start=false", "fuel=8", "ax=0", "ay=1", "done=true")
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> values.put(pair[0], Value.parse(pair[1])));
        assertThat(StateName.of(State.named("(false,8,0,1)").withValues(values), 76, 170))
                .isEqualTo(new StateName(List.of("fuel=8", "ax=0", "ay=1"), List.of("!start")));
    }
}
