// Names and comments are all that a schema tells. A column that is wrongly secret is soon noticed, and one that is wrongly plain is not.
import type { AppModel } from "../prisma-schema.ts";
import { singularWordsOf, wordsOf } from "./names.ts";

const ALWAYS = [
  /(password|passwd|secret|token|credential|hash)(s|es|ed)?\b/,
  // Names in one piece, such as `secretkey`.
  /(api|private|priv|secret|access|licen[cs]e|signing|encryption|master|auth|session|stream)keys?\b/,
  /(invite|access|auth|backup|recovery|reset|verification|security)codes?\b/,
  /\b(pwd?|pass|passphrase|passcode|salt|pepper|[th]?otp|otpauth|pin|jwt|jwks?|cookies?|encrypted|cipher(text)?|nonce|verifier|mnemonic|dsn|ssn|cvv|cvc|iban|p256dh|pem|pfx|psk|creds|keystore|keypair|authorization|bearer|hmac|signature)\b/,
  /\b(auth|headers|signing|certificate|cert|iv|auth tag|(2fa|mfa|two factor) \w+)$/,
  /\b(o? ?auth2?|authentication|oidc|saml|sso|scim|ldap|smtp|imap) (config|configuration|settings|data|state)$/,
  /\b(env|env(ironment)? var(iable)?s|service account( json)?|session state|seed phrase|recovery phrase|security answer|(card|account|routing|passport|social security) number)$/,
];

/** A link or an id that lets its holder in. */
const GIVES_ACCESS = [
  /\bconnection (string|ur[il])$/,
  /\b(database|db|postgres|mongo|redis|smtp|hook|webhook|invite|invitation|magic|reset|(pre)?signed|login|admin|edit|share|sharing|secret|private|unsubscribe|verification|confirmation) (ur[il]|link)$/,
  /\b(url id|share (id|slug|uuid)|access key id|single use id|guest id)$/,
  /^(encrypted|hashed|secret (text|message))\b/,
];

/** A last word that makes the column a fact about a secret, as in `apiKeyId`. */
const ABOUT =
  /\b(ids?|name|label|title|description|type|kind|status|mode|method|format|version|level|algorithm|provider|scopes?|policy|count|length|limit|usage|expiry|expires|expiration|at|on|by|endpoint|prefix|colou?r|text|message|language|template)$/;

const PUBLIC_KEY = /\b(public|publishable) keys?$/;
const PLAIN_KEY =
  /\b(sort|order|cache|storage|s3|file|object|image|logo|icon|avatar|idempotency|dedupe?|foreign|primary|translation|i18n|partition|flag|feature|metric|group|data|event|attribute|field|hot|shortcut) keys?$/;

const PLAIN_CODE =
  /\b(country|currency|language|lang|locale|postal|post|zip|area|region|state|city|iso|tax|vat|status|error|exit|response|http|colou?r|source|embed|html|css|product|sku|bar|dial|calling|type) codes?$/;

/** A model that is there to hold a secret, whatever it calls the column. */
const VAULT =
  /\b(secret|credential|token|key|password|integration|installation|connection|connector|provider|transport|smtp|sso|saml|oidc|scim|o? ?auth|webhook|payment|data ?source|notification channel|env(ironment)? var(iable)?)s?\b/;
const CONTENT =
  /^(value|data|payload|content|meta(data)?|(request|response) body)$|\b(config|configuration|settings|options|params)$/;

/** A model and its column, where that is an address which lets its holder in. */
const OWN_ADDRESS = [
  /\bwebhook\b.* (url|endpoint|external id)$/,
  /\b(share|invite|invitation|hashed|private|secret|magic)( link)? (slug|link|url|uu?id)$/,
  /\b(push|notifications?) subscription (subscription|endpoint)$/,
];

const REMARK =
  /(?<!\b(not|non|no|never|without)[ -](an? )?)\b(encrypted|hashed|secret|credentials)\b|@(omit|HideField)\b/i;

const matches = (patterns: RegExp[], text: string): boolean => patterns.some((it) => it.test(text));

export function looksSecret(model: AppModel, name: string): boolean {
  const { type, values } = model.fields[name]!;
  // `token2` is a token, and `p256dh` keeps its digits.
  const words = wordsOf(name).replace(/(?<=[a-z]{3})\d+\b/g, "");
  // The `code` of a Country is a country code.
  const inFull = `${singularWordsOf(model)} ${words}`;
  const isCode = /\bcodes?$/.test(words) && !PLAIN_CODE.test(inFull);
  if (type === "Int" || type === "BigInt") {
    const isAmount = /\b(max|min|per|total|input|output)\b/.test(words);
    return isCode || (/\b(pin|otp|passcode|password|secret|token)$/.test(words) && !isAmount);
  }
  if (values || !["String", "Json", "Bytes"].includes(type)) return false;
  if (matches(GIVES_ACCESS, words) || matches(OWN_ADDRESS, inFull)) return true;
  if (ABOUT.test(words) && !/\b(cipher|plain) text$/.test(words)) return false;
  if (PUBLIC_KEY.test(words)) return false;

  const isInVault = VAULT.test(singularWordsOf(model).replace(/\battribute key$/, ""));
  // Beside a `value`, a `key` is an entry's name.
  const isEntryName = words === "key" && "value" in model.fields;
  const isPlainKey =
    isEntryName || /\battribute key key$/.test(inFull) || (!isInVault && PLAIN_KEY.test(inFull));
  return (
    matches(ALWAYS, words) ||
    isCode ||
    (/\bkeys?\b/.test(words) && !isPlainKey) ||
    (isInVault && (type === "Bytes" || CONTENT.test(words))) ||
    (!model.key.includes(name) && REMARK.test(model.remarks[name] ?? ""))
  );
}
