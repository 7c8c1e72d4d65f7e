package dev.vigia.accounts;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenErrorResponse;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderConfigurationRequest;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.net.Http;
import dev.vigia.net.TrustedCertificates;
import dev.vigia.service.definitions.SignInSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Speaks OpenID Connect's authorisation code flow, with PKCE, to one provider. Its errors are for the operator's log,
 * and quote no secret, code or token.
 */
final class OpenIdProvider {
    private final SignInSettings settings;
    private final SystemEnvironment system;
    private final OIDCProviderMetadata metadata;

    /**
     * Asks the provider where its endpoints are.
     *
     * @throws InputException if it cannot be reached, or is not the issuer that the settings name
     */
    OpenIdProvider(SignInSettings settings, SystemEnvironment system) {
        this.settings = settings;
        this.system = system;
        Issuer issuer = new Issuer(settings.issuer());
        try {
            metadata = OIDCProviderMetadata.parse(fetch(
                            new OIDCProviderConfigurationRequest(issuer).toHTTPRequest(),
                            Message.of("noun.provider-configuration"))
                    .getBodyAsJSONObject());
        } catch (ParseException e) {
            throw error("error.not-openid-configuration");
        }
        if (!metadata.getIssuer().equals(issuer)) {
            throw error("error.other-issuer", printable(metadata.getIssuer()));
        }
        if (metadata.getAuthorizationEndpointURI() == null || metadata.getTokenEndpointURI() == null) {
            throw error("error.no-code-flow");
        }
        if (!Stream.of(
                        metadata.getAuthorizationEndpointURI(),
                        metadata.getTokenEndpointURI(),
                        metadata.getJWKSetURI(),
                        metadata.getUserInfoEndpointURI())
                .filter(Objects::nonNull)
                .allMatch(settings::isSafe)) {
            throw error("error.unsafe-endpoint");
        }
    }

    URI signInPage(SignInAttempt attempt, URI callback) {
        Scope scope = Scope.parse("openid " + String.join(" ", settings.scopes()));
        return new AuthenticationRequest.Builder(ResponseType.CODE, scope, new ClientID(settings.clientId()), callback)
                .endpointURI(metadata.getAuthorizationEndpointURI())
                .state(new State(attempt.state()))
                .nonce(new Nonce(attempt.nonce()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /**
     * Exchanges the code that the browser brought back for what the provider says of the person.
     *
     * @throws InputException if the provider refuses, or its answer does not prove who the person is
     */
    ProviderIdentity identify(String code, SignInAttempt attempt, URI callback) {
        OIDCTokens tokens = tokens(new AuthorizationCodeGrant(
                new AuthorizationCode(code), callback, new CodeVerifier(attempt.verifier())));
        IDTokenClaimsSet proven = validated(tokens.getIDToken(), attempt);
        ProviderIdentity identity = new ProviderIdentity(settings, proven.toJSONObject());
        if (identity.isComplete() || metadata.getUserInfoEndpointURI() == null) {
            return identity;
        }
        // Some providers keep the ID token short, and give names and groups only here.
        try {
            Map<String, Object> claims = new HashMap<>(fetch(
                            new UserInfoRequest(metadata.getUserInfoEndpointURI(), tokens.getAccessToken())
                                    .toHTTPRequest(),
                            Message.of("noun.person-details"))
                    .getBodyAsJSONObject());
            if (!proven.getSubject().getValue().equals(claims.get("sub"))) {
                throw error("error.details-of-other-person");
            }
            claims.putAll(proven.toJSONObject());
            return new ProviderIdentity(settings, claims);
        } catch (ParseException e) {
            throw error("error.details-not-json");
        }
    }

    private OIDCTokens tokens(AuthorizationCodeGrant grant) {
        HTTPResponse answer = send(new TokenRequest.Builder(metadata.getTokenEndpointURI(), client(), grant)
                .build()
                .toHTTPRequest());
        try {
            if (!answer.indicatesSuccess()) {
                String error = TokenErrorResponse.parse(answer).getErrorObject().getCode();
                throw error("error.code-refused", String.valueOf(answer.getStatusCode()), errorCode(error));
            }
            return OIDCTokenResponse.parse(answer).getOIDCTokens();
        } catch (ParseException e) {
            throw error("error.unreadable-tokens");
        }
    }

    private ClientAuthentication client() {
        ClientID id = new ClientID(settings.clientId());
        Secret secret = new Secret(settings.clientSecret().read(system.environment()));
        List<ClientAuthenticationMethod> methods = metadata.getTokenEndpointAuthMethods();
        return methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? new ClientSecretBasic(id, secret)
                : new ClientSecretPost(id, secret);
    }

    /** Checks the signature, issuer, audience, expiry and nonce. The keys are fetched each time, since providers change them. */
    private IDTokenClaimsSet validated(@Nullable JWT token, SignInAttempt attempt) {
        if (!(token instanceof SignedJWT signed)
                || !(JWSAlgorithm.Family.RSA.contains(signed.getHeader().getAlgorithm())
                        || JWSAlgorithm.Family.EC.contains(signed.getHeader().getAlgorithm()))) {
            throw error("error.unsigned-id-token");
        }
        try {
            JWKSet keys = JWKSet.parse(fetch(
                            new HTTPRequest(HTTPRequest.Method.GET, metadata.getJWKSetURI()),
                            Message.of("noun.provider-keys"))
                    .getBodyAsJSONObject());
            return new IDTokenValidator(
                            metadata.getIssuer(),
                            new ClientID(settings.clientId()),
                            signed.getHeader().getAlgorithm(),
                            keys)
                    .validate(signed, new Nonce(attempt.nonce()));
        } catch (ParseException | java.text.ParseException e) {
            throw error("error.unreadable-provider-keys");
        } catch (BadJOSEException | JOSEException e) {
            throw error("error.invalid-id-token", printable(e.getMessage()));
        }
    }

    private HTTPResponse fetch(HTTPRequest request, Message what) {
        HTTPResponse answer = send(request);
        if (!answer.indicatesSuccess()) {
            throw error("error.provider-refused", String.valueOf(answer.getStatusCode()), what);
        }
        return answer;
    }

    private HTTPResponse send(HTTPRequest request) {
        request.setFollowRedirects(false);
        request.setConnectTimeout((int) Http.TIMEOUT.toMillis());
        request.setReadTimeout((int) Http.TIMEOUT.toMillis());
        settings.trustedCertificates()
                .ifPresent(file ->
                        request.setSSLSocketFactory(TrustedCertificates.in(file).getSocketFactory()));
        try {
            return request.send();
        } catch (IOException e) {
            throw error("error.provider-unreachable", Http.reason(e));
        }
    }

    /** Returns one of OAuth's error codes. Any other text could echo what was sent, and is left out. */
    static Message errorCode(@Nullable String error) {
        return error != null && error.matches("[a-z]+(_[a-z]+){1,4}")
                ? Message.verbatim(error)
                : Message.of("reason.unknown");
    }

    private static String printable(@Nullable Object text) {
        return String.valueOf(text).replaceAll("\\p{Cc}", " ");
    }

    private InputException error(String key, Object... arguments) {
        return InputException.of(key, arguments).at(Message.of("place.provider", settings.issuer()));
    }
}
