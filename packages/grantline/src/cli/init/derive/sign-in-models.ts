import type { Model } from "../../../core/catalog/data-model.ts";
import { singularWordsOf, wordsOf } from "./names.ts";

const BY_NAME = [
  /^(user )?(password|authenticator|passkey|jwk|verification|access (token|code))$/,
  /\b(password (reset|history)|reset password|magic link|two factor|backup code|recovery code|totp|otp|mfa|web ?authn|(email|phone) (verification|change)|verification (token|request|code)|(login|sign in) (attempt|code|token|link)|(refresh|reset|csrf|session|confirmation|authorization) token|(auth|authorization|device) code)\b/,
  /\bo ?auth2? (\w+ )?(code|token|grant|consent|session|state|account)$/,
];

/** Whether a model serves signing in. `Account` and `Session` are also the names of many apps' own records. */
export function isForSignIn(model: Model): boolean {
  const name = singularWordsOf(model);
  const has = (pattern: RegExp): boolean =>
    Object.keys(model.fields).some((field) => pattern.test(wordsOf(field)));
  // A bank account has a provider too.
  if (/^((user|auth|linked|external) )?(account|identity)$/.test(name) && has(/^provider( id)?$/))
    return true;
  if (/\b(account|identity)$/.test(name) && has(/^provider (account|user) id$/)) return true;
  if (/^((user|auth|login) )?session$/.test(name))
    return has(/token|secret/) || (has(/expir/) && has(/^user id$/));
  // Lucia's keys, and passkeys under another name.
  if (name === "key" && has(/password/)) return true;
  if (has(/public key$/) && has(/^(sign )?count(er)?$/)) return true;
  return BY_NAME.some((pattern) => pattern.test(name));
}
