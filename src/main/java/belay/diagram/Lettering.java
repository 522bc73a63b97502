package belay.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures text in Inter, the typeface that Belay bundles, so that a diagram is the same on every machine. */
public final class Lettering {
    /** The size of a state's name. */
    public static final double NAME_SIZE = 14;

    /** The size of labels and captions. */
    public static final double LABEL_SIZE = 13;

    /** The least size of a state's name on the screen. */
    public static final double LEAST_NAME_SIZE = 11;

    /** Below this zoom, a drawing is hard to read. */
    public static final double LEAST_ZOOM = LEAST_NAME_SIZE / NAME_SIZE;

    /** The distance between lines, in units of the size. */
    public static final double LEADING = 1.21;

    /** The advance of each printable ASCII character, in hundredths of the size. */
    private static final int[] WIDTHS = {
        28, 29, 47, 63, 64, 98, 64, 30, 36, 36, 50, 66, 29, 46, 29, 36, 63, 41, 61, 62, 65, 59, 62, 57, 62, 62, 29, 30,
        66, 66, 66, 51, 97, 69, 65, 73, 72, 60, 59, 75, 74, 27, 57, 67, 57, 90, 75, 76, 64, 76, 64, 64, 65, 74, 69, 99,
        68, 68, 63, 36, 36, 36, 47, 46, 32, 56, 61, 57, 61, 58, 37, 61, 59, 24, 24, 55, 24, 88, 59, 60, 61, 61, 38, 53,
        33, 59, 56, 82, 55, 56, 55, 43, 33, 43, 66,
    };

    private static final int WIDE_SCRIPTS = 0x2000;
    private static final int MOST_LINES = 4;

    private Lettering() {}

    public static double width(String text, double size) {
        int sum = 0;
        for (int index = 0; index < text.length(); index += Character.charCount(text.codePointAt(index))) {
            sum += advance(text.codePointAt(index));
        }
        return sum * size / 100;
    }

    private static int advance(int character) {
        if (character >= ' ' && character <= '~') {
            return WIDTHS[character - ' '];
        }
        if (character == '·') {
            return WIDTHS['.' - ' '];
        }
        return character < WIDE_SCRIPTS ? 72 : 100;
    }

    public static double width(List<String> lines, double size) {
        double widest = 0;
        for (String line : lines) {
            widest = Math.max(widest, width(line, size));
        }
        return widest;
    }

    /** The box of a label's lines, with a little air round them. */
    static Box box(List<String> lines, Point centre) {
        return Box.around(centre, width(lines, LABEL_SIZE) + 6, lines.size() * LABEL_SIZE * LEADING + 1);
    }

    /**
     * The box of a label that touches a point and lies in a direction from it. Beside a straight line only a corner can touch,
     * unless the line is upright or level; {@code sharpness} is how soon the touch slides there. The box of a shorter text lies
     * within that of a longer one.
     */
    static Box beside(List<String> lines, Point point, Point direction, double sharpness) {
        Box size = box(lines, point);
        Point shift = new Point(
                Math.max(-1, Math.min(1, sharpness * direction.x())) * size.width() / 2,
                Math.max(-1, Math.min(1, sharpness * direction.y())) * size.height() / 2);
        return Box.around(point.plus(shift), size.width(), size.height());
    }

    /** The text, or as much of it as fits with an ellipsis. */
    public static String shortened(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        int end = 0;
        while (width(text.substring(0, text.offsetByCodePoints(end, 1)) + "…", size) <= room) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + "…";
    }

    /** A name on one line if it fits, and otherwise on two, broken at the separator nearest its middle. */
    static List<String> wrapped(String name, double room) {
        String flat = name.replaceAll("\\p{Cc}", " ");
        if (width(flat, NAME_SIZE) <= room) {
            return List.of(flat);
        }
        return IntStream.range(1, flat.length())
                .filter(index -> " _-,".indexOf(flat.charAt(index - 1)) >= 0)
                .boxed()
                .min(Comparator.comparingInt(index -> Math.abs(2 * index - flat.length())))
                .map(cut -> List.of(flat.substring(0, cut).strip(), flat.substring(cut)))
                .orElse(List.of(flat));
    }

    /** The lines, or the first few and a count of the rest. */
    static List<String> capped(List<String> lines) {
        Stream<String> first = lines.stream().limit(MOST_LINES - 1);
        String rest = "+" + (lines.size() - MOST_LINES + 1) + " more";
        return lines.size() <= MOST_LINES
                ? lines
                : Stream.concat(first, Stream.of(rest)).toList();
    }
}
