package belay.ui.document;

import belay.io.EmbeddedSupervisor;
import belay.io.formats.ModelText;
import belay.io.json.ModelJson;
import belay.model.Pomdp;
import java.util.Optional;

/**
 * All that is saved in a model's file.
 *
 * @param text the source, if that is a text. The model is then the last that it gave
 */
public record Contents(Pomdp model, Optional<Attachment> supervisor, Optional<ModelText> text) {
    /** A supervisor in whatever form the window has it. */
    public interface Attachment {
        /** It may take long, and can be called from any thread. */
        EmbeddedSupervisor kept();
    }

    /** One that has come from a file. */
    public record Stored(EmbeddedSupervisor kept) implements Attachment {}

    public static Contents of(Pomdp model, Optional<EmbeddedSupervisor> kept) {
        return new Contents(model, kept.map(Stored::new), Optional.empty());
    }

    public Contents withText(ModelText source) {
        return new Contents(model, supervisor, Optional.of(source));
    }

    public Contents withSupervisor(Optional<Attachment> other) {
        return new Contents(model, other, text);
    }

    /** Whether the two have the same text, or else the same drawing. */
    public boolean hasSourceOf(Contents other) {
        return text.map(ModelText::text).equals(other.text.map(ModelText::text))
                && (text.isPresent() || model.equals(other.model));
    }

    /** Whether to save one is to save the other. */
    public boolean isSameWork(Contents other) {
        return hasSourceOf(other) && supervisor.equals(other.supervisor);
    }

    public String json() {
        return ModelJson.write(model, supervisor.map(Attachment::kept));
    }
}
