package belay.ui.document;

import belay.io.EmbeddedSupervisor;
import belay.io.json.ModelJson;
import belay.model.Pomdp;
import java.util.Optional;

/** All that is saved in a model's file. */
public record Contents(Pomdp model, Optional<Attachment> supervisor) {
    /** A supervisor in whatever form the window has it. */
    public interface Attachment {
        /** It may take long, and can be called from any thread. */
        EmbeddedSupervisor kept();
    }

    /** One that has come from a file. */
    public record Stored(EmbeddedSupervisor kept) implements Attachment {}

    public static Contents of(Pomdp model, Optional<EmbeddedSupervisor> kept) {
        return new Contents(model, kept.map(Stored::new));
    }

    public String json() {
        return ModelJson.write(model, supervisor.map(Attachment::kept));
    }
}
