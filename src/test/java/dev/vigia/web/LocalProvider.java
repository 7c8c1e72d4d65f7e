package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * An OpenID Connect provider on loopback. It is written on the JDK alone, so that it shares no mistake with the
 * client's library. It checks the client's secret, the redirect address and PKCE, and takes each code once.
 */
final class LocalProvider implements AutoCloseable {
    static final String CLIENT = "vigia";
    static final String SECRET = "the-clients-secret";
    static final KeyPair KEYS = newKeys();

    private static final ObjectMapper JSON = new ObjectMapper();

    /** The claims of the next ID token. They replace the usual ones of the same name. */
    volatile Map<String, Object> claims = Map.of();

    volatile Map<String, Object> userInfo = Map.of();
    volatile Map<String, Object> configuration = Map.of();
    volatile KeyPair signingKeys = KEYS;
    volatile boolean signs = true;

    private final HttpServer server;
    private final Map<String, Map<String, String>> requestsByCode = new ConcurrentHashMap<>();

    LocalProvider() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/.well-known/openid-configuration", this::describe);
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        server.createContext("/keys", LocalProvider::keys);
        server.createContext("/userinfo", this::userInfo);
        server.start();
    }

    static KeyPair newKeys() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void describe(HttpExchange exchange) throws IOException {
        Map<String, Object> all = new HashMap<>(Map.of(
                "issuer",
                issuer(),
                "authorization_endpoint",
                issuer() + "/authorize",
                "token_endpoint",
                issuer() + "/token",
                "userinfo_endpoint",
                issuer() + "/userinfo",
                "jwks_uri",
                issuer() + "/keys",
                "response_types_supported",
                List.of("code"),
                "subject_types_supported",
                List.of("public"),
                "id_token_signing_alg_values_supported",
                List.of("RS256")));
        all.putAll(configuration);
        answer(exchange, 200, all);
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> request = fields(exchange.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        requestsByCode.put(code, request);
        exchange.getResponseHeaders()
                .add("Location", request.get("redirect_uri") + "?code=" + code + "&state=" + request.get("state"));
        answer(exchange, 302, Map.of());
    }

    private void token(HttpExchange exchange) throws IOException {
        Map<String, String> form = fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Map<String, String> request = requestsByCode.remove(form.get("code"));
        String client = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        try {
            String challenge = base64(MessageDigest.getInstance("SHA-256")
                    .digest(form.get("code_verifier").getBytes(UTF_8)));
            if (!client.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                answer(exchange, 401, Map.of("error", "invalid_client", "error_description", "expected " + SECRET));
            } else if (request == null
                    || !request.get("code_challenge").equals(challenge)
                    || !request.get("redirect_uri").equals(form.get("redirect_uri"))) {
                answer(exchange, 400, Map.of("error", "invalid_grant"));
            } else {
                answer(
                        exchange,
                        200,
                        Map.of("token_type", "Bearer", "access_token", "access", "id_token", idToken(request)));
            }
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    private String idToken(Map<String, String> request) throws IOException, GeneralSecurityException {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all = new HashMap<>(
                Map.of("iss", issuer(), "aud", CLIENT, "iat", now, "exp", now + 600, "nonce", request.get("nonce")));
        all.putAll(claims);
        String text = base64(JSON.writeValueAsBytes(Map.of("alg", signs ? "RS256" : "none"))) + "."
                + base64(JSON.writeValueAsBytes(all));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(signingKeys.getPrivate());
        signature.update(text.getBytes(UTF_8));
        return text + "." + (signs ? base64(signature.sign()) : "");
    }

    private static void keys(HttpExchange exchange) throws IOException {
        RSAPublicKey key = (RSAPublicKey) KEYS.getPublic();
        byte[] signedModulus = key.getModulus().toByteArray();
        String modulus = base64(Arrays.copyOfRange(signedModulus, 1, signedModulus.length));
        String exponent = base64(key.getPublicExponent().toByteArray());
        answer(exchange, 200, Map.of("keys", List.of(Map.of("kty", "RSA", "n", modulus, "e", exponent))));
    }

    private void userInfo(HttpExchange exchange) throws IOException {
        boolean isAllowed = "Bearer access".equals(exchange.getRequestHeaders().getFirst("Authorization"));
        answer(exchange, isAllowed ? 200 : 401, isAllowed ? userInfo : Map.of());
    }

    private static Map<String, String> fields(String query) {
        return Arrays.stream(query.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static void answer(HttpExchange exchange, int status, Map<String, Object> body) throws IOException {
        byte[] bytes = JSON.writeValueAsBytes(body);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
