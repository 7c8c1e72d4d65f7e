package dev.vigia.forecast.spec;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.arima.AutoArima;
import dev.vigia.forecast.arima.Autoregression;
import dev.vigia.forecast.arima.Differences;
import dev.vigia.forecast.arima.Order;
import dev.vigia.forecast.arima.Sarima;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The specifications of ARIMA models. */
final class ArimaSpecs {
    private static final int LARGEST_ORDER = 15;
    private static final int LARGEST_SEASONAL_ORDER = 4;

    private ArimaSpecs() {}

    static Model arima(Arguments arguments) {
        if (arguments.flag("auto") || arguments.isEmpty()) {
            return new AutoArima();
        }
        Options options = new Options(arguments);
        int p = arguments.whole(order("p"), 0, LARGEST_ORDER);
        OptionalInt d = arguments.wholeOrTested(order("d"), 2);
        int q = arguments.whole(order("q"), 0, LARGEST_ORDER);
        if (arguments.isEmpty()) {
            return options.model(new Order(p, d.orElse(0), q), d.isEmpty(), false, 0);
        }
        int seasonalP = arguments.whole(order("P"), 0, LARGEST_SEASONAL_ORDER);
        OptionalInt seasonalD = arguments.wholeOrTested(order("D"), 2);
        Order order = new Order(
                p,
                d.orElse(0),
                q,
                seasonalP,
                seasonalD.orElse(0),
                arguments.whole(order("Q"), 0, LARGEST_SEASONAL_ORDER));
        return options.model(
                order,
                d.isEmpty(),
                seasonalD.isEmpty(),
                arguments.isEmpty() ? 0 : arguments.whole(Message.of("noun.model-season"), 2, Models.LONGEST_SEASON));
    }

    static Model arma(Arguments arguments, boolean hasAr, boolean hasMa) {
        Options options = new Options(arguments);
        Optional<Autoregression.Method> method = Arrays.stream(Autoregression.Method.values())
                .filter(each -> !hasMa && arguments.flag(Names.of(each)))
                .findFirst();
        int p = hasAr ? arguments.whole(order("p"), 0, LARGEST_ORDER) : 0;
        int q = hasMa ? arguments.whole(order("q"), 0, LARGEST_ORDER) : 0;
        return method.isPresent()
                ? new Autoregression(p, method.get())
                : options.model(new Order(p, 0, q), false, false, 0);
    }

    private record Options(Arguments arguments, boolean drift, boolean zeroMean) {
        Options(Arguments arguments) {
            this(
                    arguments,
                    Stream.of("drift", "mean").filter(arguments::flag).count() > 0,
                    arguments.flag("zero-mean"));
        }

        /** {@code season} is 0 for the history's own. */
        Model model(Order written, boolean testRegular, boolean testSeasonal, int season) {
            int harmonics = arguments
                    .setting("fourier", 1, Models.MOST_HARMONICS)
                    .orElse(0.0)
                    .intValue();
            Map<String, Double> given = new HashMap<>();
            written.coefficientNames()
                    .forEach(name -> arguments.setting(name, -100, 100).ifPresent(value -> given.put(name, value)));
            return whole -> {
                History history = season == 0 ? whole : whole.with(whole.values(), season);
                int seasonalD = testSeasonal ? Differences.of(history).seasonal() : written.seasonalD();
                int d = testRegular ? Differences.given(history, seasonalD).regular() : written.d();
                Order order =
                        new Order(written.p(), d, written.q(), written.seasonalP(), seasonalD, written.seasonalQ());
                boolean constant = d + seasonalD == 0 ? !zeroMean : drift && (d + seasonalD == 1 || !testRegular);
                return new Sarima(order, constant, harmonics, given).fit(history);
            };
        }
    }

    private static Message order(String letter) {
        return Message.of("noun.model-order", letter);
    }
}
