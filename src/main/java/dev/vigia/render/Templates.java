package dev.vigia.render;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Places;
import dev.vigia.input.Source;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.Workspace;
import freemarker.cache.TemplateLoader;
import freemarker.core.TemplateClassResolver;
import freemarker.core.XMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fills in the FreeMarker templates of a workspace. Every value is escaped, and no template can make a Java object. */
final class Templates {
    private static final String FOLDER = "report-templates/";

    private static final DefaultObjectWrapper WRAPPER = restrictedWrapper();

    private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);

    Templates(Workspace workspace) {
        freemarker.setTemplateLoader(new Loader(workspace));
        freemarker.setObjectWrapper(WRAPPER);
        freemarker.setOutputFormat(XMLOutputFormat.INSTANCE);
        freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        freemarker.setLogTemplateExceptions(false);
        freemarker.setLocalizedLookup(false);
        freemarker.setSharedVariable(TimeChecks.NAME, new TimeChecks());
        freemarker.setLocale(Locale.ROOT);
        freemarker.setNumberFormat("computer");
    }

    private static DefaultObjectWrapper restrictedWrapper() {
        DefaultObjectWrapperBuilder wrapper = new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_34);
        wrapper.setMemberAccessPolicy(new TemplateAccess());
        return wrapper.build();
    }

    void parse(String name) {
        try {
            freemarker.getTemplate(name);
        } catch (IOException e) {
            throw broken(Message.verbatim(FOLDER + name), firstParagraph(e.getMessage()));
        }
    }

    String fill(String name, Map<String, Object> variables) {
        StringWriter page = new StringWriter();
        try {
            freemarker.getTemplate(name).process(variables, page);
        } catch (TemplateException e) {
            throw broken(
                    Places.line(FOLDER + e.getTemplateSourceName(), e.getLineNumber()),
                    e.getCause() instanceof InputException cause
                            ? cause.reason()
                            : firstParagraph(e.getMessageWithoutStackTop()));
        } catch (IOException e) {
            throw broken(Message.verbatim(FOLDER + name), firstParagraph(e.getMessage()));
        }
        return page.toString();
    }

    private static Message firstParagraph(@Nullable String message) {
        return Message.verbatim(
                String.valueOf(message).split("\n\n|----", 2)[0].strip().replaceAll("\\s+", " "));
    }

    private static InputException broken(Message place, Message cause) {
        return InputException.of("error.broken-template", cause).at(place);
    }

    private record Loader(Workspace workspace) implements TemplateLoader {
        @Override
        public @Nullable Object findTemplateSource(String name) {
            return Optional.of("report-templates/" + name)
                    .filter(Definitions::includes)
                    .flatMap(workspace::find)
                    .map(Source::text)
                    .map(TimeChecks::addTo)
                    .orElse(null);
        }

        @Override
        public long getLastModified(Object text) {
            return -1;
        }

        @Override
        public Reader getReader(Object text, String encoding) {
            return new StringReader((String) text);
        }

        @Override
        public void closeTemplateSource(Object text) {}
    }
}
