package belay.api;

/** Two doubles between which a value is proved to lie. For an expected reward, either may be infinite. */
public record Enclosure(double low, double high) {}
