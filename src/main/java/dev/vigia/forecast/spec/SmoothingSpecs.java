package dev.vigia.forecast.spec;

import dev.vigia.Message;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.smoothing.AutoEts;
import dev.vigia.forecast.smoothing.Ets;
import dev.vigia.forecast.smoothing.Ets.Form;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The specifications of exponential smoothing. */
final class SmoothingSpecs {
    private SmoothingSpecs() {}

    static Model ets(Arguments arguments) {
        boolean weighted = arguments.flag("weighted");
        if (weighted || arguments.isEmpty()) {
            return new AutoEts(weighted);
        }
        StringBuilder letters = new StringBuilder();
        while (!arguments.isEmpty()) {
            letters.append(arguments.next(Message.of("noun.model-form")).name());
        }
        Matcher form = Pattern.compile("([am])(n|[am]d?)([nam])").matcher(letters);
        if (!form.matches()) {
            throw arguments.error("error.not-an-ets-form", letters);
        }
        return withConstants(
                arguments,
                form(form.group(1)),
                form(form.group(2)),
                form.group(2).length() > 1,
                form(form.group(3)));
    }

    static Model simple(Arguments arguments) {
        return withConstants(arguments, Form.ADDITIVE, Form.NONE, false, Form.NONE);
    }

    static Model holt(Arguments arguments, boolean damped) {
        return withConstants(arguments, Form.ADDITIVE, trend(arguments), arguments.flag("damped") || damped, Form.NONE);
    }

    static Model holtWinters(Arguments arguments) {
        Form season = arguments.flag("multiplicative") ? Form.MULTIPLICATIVE : Form.ADDITIVE;
        if (arguments.flag("additive") && season == Form.MULTIPLICATIVE) {
            throw arguments.error("error.two-kinds-of-season");
        }
        Ets form = withConstants(arguments, Form.ADDITIVE, trend(arguments), arguments.flag("damped"), season);
        return new Ets(form.error(), form.trend(), form.damped(), season, true, form.given());
    }

    private static Form trend(Arguments arguments) {
        return arguments.flag("exponential") ? Form.MULTIPLICATIVE : Form.ADDITIVE;
    }

    private static Form form(String letters) {
        return letters.startsWith("a") ? Form.ADDITIVE : letters.startsWith("m") ? Form.MULTIPLICATIVE : Form.NONE;
    }

    private static Ets withConstants(Arguments arguments, Form error, Form trend, boolean damped, Form season) {
        Map<String, Double> given = new HashMap<>();
        for (String name : Ets.PARAMETERS) {
            boolean applies =
                    switch (name) {
                        case "beta", "slope" -> trend != Form.NONE;
                        case "gamma" -> season != Form.NONE;
                        case "phi" -> damped;
                        default -> true;
                    };
            boolean state = name.equals("level") || name.equals("slope");
            if (applies) {
                arguments
                        .setting(name, state ? -Double.MAX_VALUE : 0, state ? Double.MAX_VALUE : 1)
                        .ifPresent(value -> given.put(name, value));
            }
        }
        return new Ets(error, trend, damped, season, false, given);
    }
}
