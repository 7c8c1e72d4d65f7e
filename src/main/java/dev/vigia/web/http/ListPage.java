package dev.vigia.web.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A page of a long list.
 *
 * @param next where the following page starts; 0 if there is none
 */
public record ListPage<T>(List<T> items, int next) {
    public static final int SIZE = 50;

    /** Bounds the work for a reader who may see little of the list. */
    private static final int MOST_SCANNED = 2000;

    /** Reads part of a list. */
    @FunctionalInterface
    public interface Reader<T> {
        List<T> read(int most, int skipped);
    }

    public static <T> ListPage<T> of(Reader<T> list, int from) {
        return of(list, from, Optional::of);
    }

    /** Of what {@code shown} makes of the entries, leaving out those for which it is empty. */
    public static <S, T> ListPage<T> of(Reader<S> list, int from, Function<S, Optional<T>> shown) {
        List<T> items = new ArrayList<>();
        int place = from;
        while (place < from + MOST_SCANNED) {
            List<S> batch = list.read(SIZE + 1, place);
            for (S entry : batch) {
                if (items.size() == SIZE) {
                    return new ListPage<>(items, place);
                }
                shown.apply(entry).ifPresent(items::add);
                place++;
            }
            if (batch.size() <= SIZE) {
                return new ListPage<>(items, 0);
            }
        }
        return new ListPage<>(items, place);
    }
}
