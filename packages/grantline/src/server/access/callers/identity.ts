import type { Scope } from "../../../core/catalog/scopes.ts";
import { serviceId } from "../../../core/catalog/keys.ts";
import { isName } from "../../../core/catalog/define/role-sources.ts";
import type { AnyCatalog, GivenContext } from "../../../core/catalog/types.ts";
import type { RequestScope } from "../request-scope.ts";

/** What any caller's request can say. */
interface Asking {
  /** As the request states it. Grantline checks the membership. */
  tenant?: string | null | undefined;
  /** In no tenant, even if the user has a default one. Personal records are reached so. */
  personal?: boolean | undefined;
  /** From `requestScope()`. Without it, only checks that start together share a revision read. */
  request?: RequestScope | undefined;
}

interface WithContext<C extends AnyCatalog> {
  /** Values that the app has for this request alone, as the catalog's `context` declares them. */
  context?: GivenContext<C> | undefined;
}

interface Scoped<C extends AnyCatalog> extends WithContext<C> {
  /** Narrows the access to these, and to `tenant` if that is given. */
  scopes?: readonly (AnyCatalog extends C ? string : Scope<C>)[] | undefined;
}

/** Who is asking, and where. It is all that a session needs to carry. */
export interface Identity extends Asking {
  userId: string;
}

/** A user, with the context and the scopes of an app's catalog. */
export interface UserIdentity<C extends AnyCatalog = AnyCatalog> extends Identity, Scoped<C> {
  /** The key or the agent that acts for the user, for the audit log. It needs `scopes`. */
  via?: string | undefined;
}

/** A caller who is not signed in. */
export interface Visitor<C extends AnyCatalog = AnyCatalog> extends Asking, WithContext<C> {
  visitor: true;
}

/** A caller that is no user, and has roles of its own. */
export interface ServiceAccount<C extends AnyCatalog = AnyCatalog> extends Asking, Scoped<C> {
  service: string;
}

/** Any kind of caller. */
export type AnyIdentity<C extends AnyCatalog = AnyCatalog> =
  UserIdentity<C> | Visitor<C> | ServiceAccount<C>;

/** The kinds of caller that a guard admits only if it says so. */
export type Admitted = "visitors" | "services";

type Loose = Partial<UserIdentity & Visitor & ServiceAccount> & { [CONFINED]?: string | undefined };

const CONFINED = Symbol.for("grantline.confined-to");

/** An identity's kind, the id that rules know it by, and its limits. */
export interface Who {
  kind: "users" | Admitted;
  id: string;
  via: string | undefined;
  scopes: readonly string[] | undefined;
  confinedTo: string | undefined;
}

/** Nothing if it names nobody. One that could be read in two ways throws. */
export function whoIs(identity: AnyIdentity): Who | undefined {
  const { userId, visitor, service, via = service, scopes, tenant, personal } = identity as Loose;
  if ([userId, visitor || undefined, service].filter((it) => it !== undefined).length > 1)
    throw new Error("A caller has one of userId, visitor and service.");
  if (scopes !== undefined && !(Array.isArray(scopes) && scopes.every(isText)))
    throw new Error("A caller's scopes are a list of texts.");
  // A key whose scopes were not selected must not pass for its owner.
  if (via !== undefined && service === undefined && (scopes === undefined || !isName(via)))
    throw new Error(
      '`via` is the id of a key, and needs its `scopes`. For all access, give ["*"].',
    );
  if (personal && (tenant ?? null) !== null)
    throw new Error("A request is personal or in a tenant, and not both.");
  const named = scopes && (tenant ?? undefined);
  const confinedTo = CONFINED in identity ? (identity as Loose)[CONFINED] : named;
  const limits = { via, scopes, confinedTo };
  if (visitor === true) return { kind: "visitors", id: "", ...limits, via: undefined };
  if (isName(service)) return { kind: "services", id: serviceId(service), ...limits };
  return isName(userId) ? { kind: "users", id: userId, ...limits } : undefined;
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}

/** The same caller, asking in another place. A key that is confined to one tenant stays so. */
export function askingIn(
  identity: AnyIdentity,
  { tenant, personal }: Pick<Identity, "tenant" | "personal">,
): AnyIdentity {
  return Object.assign(
    { ...identity, tenant, personal },
    { [CONFINED]: whoIs(identity)?.confinedTo },
  );
}

export function withContext(identity: AnyIdentity, context: object | undefined): AnyIdentity {
  return context ? { ...identity, context: { ...identity.context, ...context } } : identity;
}
