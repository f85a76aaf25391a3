package org.canopy.formats.matrix;

import static org.canopy.formats.matrix.MatrixColumn.DESTINATION_ADDRESS;
import static org.canopy.formats.matrix.MatrixColumn.EXTENDED;
import static org.canopy.formats.matrix.MatrixColumn.FD;
import static org.canopy.formats.matrix.MatrixColumn.FRAME_FORMAT;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.PGN;
import static org.canopy.formats.matrix.MatrixColumn.PRIORITY;
import static org.canopy.formats.matrix.MatrixColumn.SOURCE_ADDRESS;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.frame.J1939;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.network.CanId;
import org.canopy.formats.csv.Cell;
import org.jspecify.annotations.Nullable;

/** Reads which message a row names. */
final class IdCells {
    /**
     * An id as a row gives it.
     *
     * @param flagged whether the row says if it is extended, which otherwise follows from its size
     */
    record Stated(CanId id, boolean flagged) {}

    private static final Pattern NUMBER = Pattern.compile("(?i)(0x|[$#])?(\\p{XDigit}{1,16})(xx)?(x?h?x?)(?:\\.0)?");
    private static final int USUAL_PRIORITY = 6;
    private static final long DBC_FLAG = 1L << 31;

    private IdCells() {}

    static boolean saysId(MatrixRow row) {
        return row.says(ID) || (!row.has(ID) && row.says(PGN));
    }

    /** Whether the cell could be an id, and is not just a word. */
    static boolean looksLikeId(MatrixRow row) {
        String text = tidied(row.word(row.has(ID) ? ID : PGN));
        return NUMBER.matcher(text).matches() && text.matches(".*\\d.*");
    }

    /** Empty after a fault. */
    static Optional<Stated> read(MatrixRow row) {
        return row.has(ID) ? row.need(ID, cell -> stated(row, cell)) : row.need(PGN, cell -> composed(row, cell));
    }

    /** What the row says in words, in whichever column. */
    static <T> Optional<T> kind(MatrixRow row, Function<Words.FrameKind, @Nullable T> part) {
        return Stream.of(FRAME_FORMAT, MESSAGE_TYPE, EXTENDED, FD)
                .filter(column -> row.says(column)
                        && !(column == MESSAGE_TYPE && row.layout().isCanopys()))
                .flatMap(column -> Words.frameKind(row.word(column)).map(part).stream())
                .findFirst();
    }

    private static Stated stated(MatrixRow row, Cell cell) {
        long value = number(row, ID, cell, DBC_FLAG | CanId.MAX_EXTENDED, true);
        boolean marked = tidied(cell.text()).matches("(?i).+x[xh]*") || value >= DBC_FLAG || row.says(PGN);
        if (value >= DBC_FLAG) {
            row.warn(ID, "matrix.id-with-flag");
        }
        int id = (int) (value & ~DBC_FLAG);
        boolean large = id > CanId.MAX_STANDARD;
        Optional<Boolean> inWords = kind(row, Words.FrameKind::extended);
        if (large && inWords.equals(Optional.of(false))) {
            row.warn(ID, "matrix.id-not-standard");
        }
        Optional<Boolean> said = inWords.map(extended -> extended || large).or(() -> row.flag(EXTENDED));
        CanId result = new CanId(id, marked || said.orElse(large));
        row.read(PGN, pgn -> number(row, PGN, pgn, J1939Id.MAX_PGN, false))
                .filter(pgn -> pgn != J1939Id.of(result).pgn() && pgn != ((id >> 8) & J1939Id.MAX_PGN))
                .ifPresent(pgn -> row.warn(PGN, "matrix.other-pgn", result.toString()));
        return new Stated(result, marked || said.isPresent());
    }

    private static Stated composed(MatrixRow row, Cell cell) {
        int pgn = (int) number(row, PGN, cell, J1939Id.MAX_PGN, false);
        Optional<Integer> priority = part(row, PRIORITY, 7);
        Optional<Integer> source = part(row, SOURCE_ADDRESS, J1939Id.EVERYONE);
        boolean addressed = J1939Id.isAddressed(pgn) && (pgn & 0xFF) == 0;
        Optional<Integer> destination = addressed ? part(row, DESTINATION_ADDRESS, J1939Id.EVERYONE) : Optional.of(0);
        if (priority.isEmpty() || source.isEmpty() || destination.isEmpty()) {
            row.warn(PGN, "matrix.id-from-pgn", USUAL_PRIORITY, J1939.NULL_ADDRESS, J1939Id.EVERYONE);
        }
        return new Stated(
                new J1939Id(
                                priority.orElse(USUAL_PRIORITY),
                                pgn,
                                source.orElse(J1939.NULL_ADDRESS),
                                destination.orElse(J1939Id.EVERYONE))
                        .toCanId(),
                true);
    }

    private static Optional<Integer> part(MatrixRow row, MatrixColumn column, int most) {
        return row.read(column, cell -> (int) number(row, column, cell, most, false));
    }

    private static long number(MatrixRow row, MatrixColumn column, Cell cell, long most, boolean isId) {
        Matcher parts = NUMBER.matcher(tidied(cell.text()));
        boolean hex = parts.matches()
                && (parts.group(1) != null
                        || parts.group(4).matches("(?i).*h.*")
                        || row.layout().formOf(column) == Form.HEX);
        if (parts.matches() && (hex || (parts.group(2).matches("\\d+") && parts.group(3) == null))) {
            BigInteger value = new BigInteger(parts.group(2), hex ? 16 : 10);
            if (parts.group(3) != null) {
                row.warn(column, "matrix.any-source", J1939.NULL_ADDRESS);
                value = value.shiftLeft(Byte.SIZE).or(BigInteger.valueOf(J1939.NULL_ADDRESS));
            }
            if (value.compareTo(BigInteger.valueOf(most)) <= 0) {
                return value.longValue();
            }
        }
        throw isId ? cell.refusal("csv.not-a-can-id") : cell.refusal("matrix.out-of-range", most);
    }

    /** Without the same number in another base after it, and without the gaps in 18 FF 10 20. */
    static String tidied(String text) {
        return Cell.excerpt(Cell.plainDigits(text))
                .replaceFirst("(?s)\\s*[(（].*", "")
                .replaceAll("[ _](?=\\p{XDigit}{2}|[hHxX]$)", "");
    }
}
