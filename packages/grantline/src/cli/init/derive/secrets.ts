// Names are all that a schema tells. A column that is wrongly secret is soon noticed, and one that is wrongly plain is not.
import type { Model } from "../../../core/catalog/data-model.ts";
import { singularWordsOf, wordsOf } from "./names.ts";

const ALWAYS =
  /(password|passwd|secret|token|credential|apikey|privatekey|hash)(s|es|ed)?\b|\b(pwd|pass|passphrase|passcode|salt|[th]?otp|pin|jwt|cookies?|encrypted|cipher(text)?|nonce|verifier|mnemonic|dsn|ssn|cvv|p256dh|pem|authorization|bearer|hmac|signature)\b|\b(auth|headers|signing|certificate|cert|(2fa|mfa|two factor) \w+)$/;

/** A link or an address that lets its holder in. */
const GIVES_ACCESS =
  /\b(connection (string|ur[il])|(database|db|redis|smtp|hook|webhook|invite|invitation|magic|reset|signed|login) (ur[il]|link)|share (id|slug))$/;

/** A last word that makes the column a fact about a secret, as in `apiKeyId`. */
const ABOUT =
  /\b(ids?|name|label|title|description|type|kind|status|mode|method|format|version|algorithm|provider|scopes?|policy|count|length|limit|usage|expiry|expires|expiration|at|on|by|endpoint|prefix|colou?r|text|message|language|template)$/;

const PLAIN_KEY =
  /\b(public|publishable|sort|order|cache|storage|s3|file|object|image|logo|icon|avatar|idempotency|dedupe?|foreign|primary|translation|i18n|partition|flag|feature|metric|group|data|event|attribute|field|hot|shortcut) keys?$/;

const PLAIN_CODE =
  /\b(country|currency|language|lang|locale|postal|post|zip|area|region|state|city|iso|tax|vat|status|error|exit|response|http|colou?r|source|embed|html|css|product|sku|bar|dial|calling|type) codes?$/;

/** A model that is there to hold a secret, whatever it calls the column. */
const VAULT =
  /\b(secret|credential|token|key|password|integration|connection|connector|provider|transport|smtp|sso|webhook|env(ironment)? var(iable)?)\b/;
const CONTENT =
  /^(value|data|payload|config|configuration|settings|content|(request|response) body)$/;

/** A model and its column, where that is an address which lets its holder in. */
const OWN_ADDRESS = /\b(webhook\b.* (url|endpoint)|(share|invite|invitation) link slug)$/;

export function looksSecret(model: Model, name: string): boolean {
  const { type, values } = model.fields[name]!;
  const words = wordsOf(name);
  const isCode = /\bcodes?$/.test(words) && !PLAIN_CODE.test(words);
  if (type === "Int" || type === "BigInt") return isCode || /\b(pin|otp)$/.test(words);
  if (values || !["String", "Json", "Bytes"].includes(type)) return false;
  if (GIVES_ACCESS.test(words) || OWN_ADDRESS.test(`${singularWordsOf(model)} ${words}`))
    return true;
  if (ABOUT.test(words) && !/\b(cipher|plain) text$/.test(words)) return false;
  const isInVault = VAULT.test(singularWordsOf(model));
  // Beside a `value`, a `key` is an entry's name.
  const isEntryName = words === "key" && "value" in model.fields;
  const isKey = /\bkeys?\b/.test(words) && !PLAIN_KEY.test(words) && !isEntryName;
  return ALWAYS.test(words) || isCode || isKey || (isInVault && CONTENT.test(words));
}
