package belay.testing;

import java.util.Random;

/** Random slips of the hand. */
public final class Damage {
    private Damage() {}

    /** The text with one to three stretches cut, doubled or replaced by a character from elsewhere in it. */
    public static String of(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int slips = 1 + random.nextInt(3); slips > 0 && !damaged.isEmpty(); slips--) {
            int from = random.nextInt(damaged.length());
            int to = Math.min(damaged.length(), from + 1 + random.nextInt(random.nextBoolean() ? 1 : 12));
            switch (random.nextInt(3)) {
                case 0 -> damaged.delete(from, to);
                case 1 -> damaged.insert(to, damaged.substring(from, to));
                default -> damaged.replace(from, to, String.valueOf(text.charAt(random.nextInt(text.length()))));
            }
        }
        return damaged.toString();
    }
}
