package dev.vigia.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Names;
import dev.vigia.Release;
import dev.vigia.web.page.RequestGuard;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The OpenAPI 3.0 description, made from the calls and their records so that it cannot fall behind them. */
final class OpenApi {
    private static final Pattern PATH_PART = Pattern.compile("\\{(\\w+)}");

    private final ObjectNode document = JsonNodeFactory.instance.objectNode().put("openapi", "3.0.3");
    private final ObjectNode schemas;

    private OpenApi() {
        document.putObject("info")
                .put("title", "Vigia")
                .put("version", Release.VERSION)
                .put(
                        "description",
                        "A token has its account's rights. A list gives \"next\", to be sent as \"from\" for its following page.");
        document.putArray("security").addObject().putArray("token");
        ObjectNode components = document.putObject("components");
        components
                .putObject("securitySchemes")
                .putObject("token")
                .put("type", "http")
                .put("scheme", "bearer");
        schemas = components.putObject("schemas");
    }

    static JsonNode describe(List<Api.Call> calls) {
        OpenApi description = new OpenApi();
        calls.forEach(description::add);
        return description.document;
    }

    private void add(Api.Call call) {
        ObjectNode operation = document.withObjectProperty("paths")
                .withObjectProperty(call.route().path())
                .putObject(call.route().method().name().toLowerCase(Locale.ROOT))
                .put("operationId", call.name())
                .put("summary", call.summary())
                .put("description", "Least role: " + Names.of(call.route().access()) + ".");
        ArrayNode parameters = operation.putArray("parameters");
        PATH_PART.matcher(call.route().path()).results().forEach(part -> parameter(parameters, part.group(1), "path"));
        call.queries().forEach(name -> parameter(parameters, name, "query"));
        call.takes().ifPresent(shape -> content(operation.putObject("requestBody"), shape));
        ObjectNode responses = operation.putObject("responses");
        content(
                responses
                        .putObject(String.valueOf(call.status().getCode()))
                        .put("description", call.status().getMessage()),
                call.gives());
        content(responses.putObject("default").put("description", "Why it was not done"), RequestGuard.Failure.class);
    }

    private static void parameter(ArrayNode parameters, String name, String place) {
        parameters
                .addObject()
                .put("name", name)
                .put("in", place)
                .put("required", place.equals("path"))
                .putObject("schema")
                .put("type", name.equals("from") ? "integer" : "string");
    }

    private void content(ObjectNode holder, Class<?> shape) {
        holder.putObject("content")
                .putObject(shape == byte[].class ? "*/*" : "application/json")
                .set("schema", schema(shape));
    }

    private ObjectNode schema(Type type) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        if (type instanceof ParameterizedType list) {
            return schema.put("type", "array").set("items", schema(list.getActualTypeArguments()[0]));
        }
        if (type instanceof Class<?> shape && shape.isRecord()) {
            define(shape);
            schema.putArray("allOf").addObject().put("$ref", "#/components/schemas/" + shape.getSimpleName());
            return schema.put("type", "object");
        }
        if (type.equals(byte[].class)) {
            return schema.put("type", "string").put("format", "binary");
        }
        return schema.put(
                "type",
                type.equals(String.class)
                        ? "string"
                        : type.equals(boolean.class) || type.equals(Boolean.class) ? "boolean" : "integer");
    }

    private void define(Class<?> shape) {
        ObjectNode definition = schemas.putObject(shape.getSimpleName()).put("type", "object");
        if (shape == ApiShapes.Text.class) {
            for (Language language : Languages.bundled().all()) {
                definition.withArrayProperty("required").add(language.code());
                definition.withObjectProperty("properties").set(language.code(), schema(String.class));
            }
            definition.set("additionalProperties", schema(String.class));
            return;
        }
        for (RecordComponent component : shape.getRecordComponents()) {
            String name = new PropertyNamingStrategies.SnakeCaseStrategy().translate(component.getName());
            ObjectNode property = schema(component.getGenericType());
            if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                property.put("nullable", true);
            } else {
                definition.withArrayProperty("required").add(name);
            }
            definition.withObjectProperty("properties").set(name, property);
        }
    }
}
