package belay.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.testing.Models;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReachAvoidTest {
    private static final Dynamics TIGER = Models.load("tiger.json");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            P<=0.1 [ F<=4 "eaten" ];                                eaten; ''
            P>=0.9 [ G<=4 !"eaten" ];                               eaten; ''
            P>=0.9 [ F<=4 "free" ];                                 '';    free
            P<=0.1 [ G<=4 !"free" ];                                '';    free
            P>=0.9 [ !"eaten" U<=4 "free" ];                        eaten; free
            P>=0.5 [ F<=4 "free" ] & P<=0.1 [ F<=4 "eaten" ];       eaten; free
            P<=0.1 [ F<=2 "eaten" ] & P>=0.5 [ F<=4 "free" ];       eaten; free
            P>=0.5 [ !"eaten" U "free" ];                           eaten; free
            P<=0.1 [ X "eaten" ];                                   eaten; ''
            P>=0.1 [ X "free" ];                                    '';    free
            P>=0.5 [ F<=4 "free" ] & P<=0.9 [ F<=4 "free" ];        '';    ''
            Pmax=? [ F<=4 "eaten" ];                                '';    ''
            """)
    void hazardsAndGoalsFollowEveryBound(String formula, String hazards, String goals) {
        ReachAvoid reachAvoid = ReachAvoid.of(Formula.parse(formula, TIGER));
        assertThat(names(reachAvoid.hazards())).isEqualTo(hazards);
        assertThat(names(reachAvoid.goals())).isEqualTo(goals);
    }

    private static String names(Set<Integer> states) {
        return states.stream()
                .map(state -> TIGER.model().states().get(state).name())
                .collect(Collectors.joining(" "));
    }
}
