package belay.ui.common;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of the window that is built when it is first wanted, so that the start does not pay for it. For one thread. */
public final class Lazy<T> {
    private final Supplier<T> builder;
    private @Nullable T value;

    public Lazy(Supplier<T> builder) {
        this.builder = builder;
    }

    public T get() {
        if (value == null) {
            value = builder.get();
        }
        return value;
    }

    /** Builds nothing. */
    public Optional<T> ifBuilt() {
        return Optional.ofNullable(value);
    }
}
