package dev.vigia.render;

import freemarker.core.Environment;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateModel;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a run's time limit stop a template that loops. FreeMarker ignores interruption, so a call to this directive is
 * added to the source of every loop, macro and function. The calls add no lines, so errors keep their line numbers.
 */
final class TimeChecks implements TemplateDirectiveModel {

    static final String NAME = "vigiaTimeCheck";

    /** Matches text that is not parsed, or else the start tag of a loop, or else a tag that ends a call or a loop. */
    private static final Pattern PLACES = Pattern.compile(
            "(?=[<\\[][#/])(?:[<\\[]#--.*?--[>\\]]|[<\\[]#no[pP]arse.*?/#no[pP]arse"
                    + "|([<\\[]#(?:list|items)\\b.*?\\bas\\s+[^\\s,>\\]]+(?:\\s*,\\s*[^\\s,>\\]]+)?\\s*[>\\]])"
                    + "|([<\\[](?:/#macro|/#function|/#for[eE]ach|#return)\\b))",
            Pattern.DOTALL);

    /** Returns {@code source} with the calls added. */
    static String addTo(String source) {
        return PLACES.matcher(source).replaceAll(found -> {
            String call = found.group().startsWith("[") ? "[@" + NAME + "/]" : "<@" + NAME + "/>";
            return Matcher.quoteReplacement(
                    found.group(1) != null
                            ? found.group() + call
                            : found.group(2) != null ? call + found.group() : found.group());
        });
    }

    @Override
    @SuppressWarnings("rawtypes") // FreeMarker's interface has a raw Map.
    public void execute(
            Environment environment, Map parameters, TemplateModel[] loopVariables, TemplateDirectiveBody body) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
