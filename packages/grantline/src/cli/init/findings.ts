import { PLATFORM_ADMIN } from "./derive/better-auth.ts";
import { roleSourcesOf, type Derived, type DeriveOptions } from "./derive/derive.ts";
import { roleColumnOf } from "./derive/membership.ts";
import { parentsOf } from "./derive/paths.ts";
import type { DerivedResource } from "./derive/resources.ts";
import type { Membership } from "./derive/role-source.ts";
import { tenantColumnsOf } from "./derive/tenants.ts";
import { homeOf, signInTestsOf } from "./text/wiring.ts";

/** What `init` chose in the schema, and why. */
export function schemaChoices(derived: Derived, options: DeriveOptions): [string, string][] {
  const { user, tenant, memberships } = derived;
  const users = user
    ? `${user.name}, since ${options.userModel ? "--user-model names it" : "that is its name"}`
    : "any id from the session, since there is no User model. If you have one, name it with --user-model";
  if (!tenant) {
    const why =
      options.tenantField === false
        ? "as you said"
        : "since no model or column looks like one. If one is, name it with --tenant-model";
    return [
      ["Users", users],
      ["Tenant", `none, ${why}`],
    ];
  }
  const roles =
    memberships.length > 0
      ? `from ${memberships.map(inWords).join(". Also from ")}`
      : "given in the admin page. If a table says who is in a tenant, name it with --members-model";
  return [
    ["Users", users],
    ["Tenant", `${tenant.model?.name ?? options.tenantField}, as you said`],
    ["Roles", roles],
  ];
}

function inWords({ source: { from, user, tenant, role, names, where = {} } }: Membership): string {
  const given = typeof role === "object" ? role.fixed : Object.values(names!).join(", ");
  const filters = Object.keys(where).join(", ");
  return `${from}, which ties ${user} to ${tenant}: ${given}${filters && `. A row counts by its ${filters}`}`;
}

/** What a person should read over before they trust the catalog. */
export function schemaNotes(derived: Derived): string[] {
  const { resources, user, tenant } = derived;
  const secrets = resources.flatMap(({ model, secret }) =>
    secret.map((it) => `${model.name}.${it}`),
  );
  const signedOutBy = user ? signInTestsOf(user).map(({ field }) => field) : [];
  const shared = tenant ? resources.filter((it) => !it.tenant).map(({ name }) => name) : [];
  const optional = resources.filter((it) => it.tenant?.isOptional).map(({ name }) => name);
  const ambiguous = resources.flatMap(({ model, tenant: path }) => {
    const columns = path ? tenantColumnsOf(model, tenant!) : [];
    const others = columns.filter((it) => it !== path!.steps.join("."));
    if (others.length === 0) return [];
    return `The tenant of ${model.name} is ${path!.steps.join(".")}, and not ${others.join(" or ")}.`;
  });
  return [
    secrets.length > 0 &&
      `These may be secrets, so they never leave the server. To free one, take it out of \`secret\` in catalog.ts: ${secrets.join(", ")}.`,
    signedOutBy.length > 0 &&
      `grantline.ts reads ${signedOutBy.join(", ")}, and signs out a user who is not active.`,
    shared.length > 0 &&
      `All tenants share ${shared.join(", ")}. A rule for "*" in one tenant reaches all their rows.`,
    optional.length > 0 &&
      `These may have no tenant: ${optional.join(", ")}. Only a request with none reaches such a row.`,
    ...ambiguous,
    ...resources.flatMap((it) => otherParentsNote(it, resources)),
    ...roleNotes(derived),
    !!homeOf(derived)?.relation &&
      "Until session.ts names a tenant, a request works in the first one that its user is in.",
  ].filter((it) => typeof it === "string");
}

/** A path has one way, though each row may have just one of several parents. */
function otherParentsNote({ model, tenant }: DerivedResource, all: DerivedResource[]): string[] {
  const [step = ""] = tenant?.steps ?? [];
  if (!(model.relations[step] ?? model.fields[step])?.optional) return [];
  const others = parentsOf(model).filter(
    ([name, it]) =>
      ![name, ...it.from].includes(step) &&
      it.onDelete === "Cascade" &&
      it.model !== model.name &&
      all.some((parent) => parent.model.name === it.model && parent.tenant),
  );
  if (others.length === 0) return [];
  const names = others.map(([name]) => name).join(" or ");
  return [`A row of ${model.name} that has its ${names} and no ${step} is in no tenant.`];
}

/** The sources of roles that a schema hints at, and that only a person can judge. */
function roleNotes(derived: Derived): string[] {
  const { user, tenant, memberships, platformRole, unreadRoles } = derived;
  const isRead = roleSourcesOf(derived).some(({ from, names }) => names && from === user?.name);
  const ofUser = user && !isRead ? roleColumnOf(user) : undefined;
  const unread = [...unreadRoles, ...(ofUser ? [`${user!.name}.${ofUser}`] : [])];
  return [
    ...memberships.flatMap(({ notes }) => notes),
    ...(tenant && memberships.length === 0
      ? ["No table gives roles, so removing a row of yours revokes nothing."]
      : []),
    ...(platformRole
      ? [
          `better-auth's admin has the role ${PLATFORM_ADMIN}${tenant ? " in every tenant" : ""}. It may do nothing until policy.ts says what.`,
        ]
      : []),
    ...(unread.length > 0
      ? [
          `No role comes from ${unread.join(" or ")}. If one should, add it to \`roles\` in catalog.ts.`,
        ]
      : []),
  ];
}

/** For `--json`. `fields` names what can leave the server. */
export function reportOf(derived: Derived): object {
  const { resources, leftOut, user, tenant } = derived;
  return {
    resources: resources.map(({ name, model, tenant: path, secret }) => ({
      name,
      model: model.name,
      fields: Object.keys(model.fields).filter((it) => !secret.includes(it)),
      secret,
      tenant: path?.steps.join(".") ?? null,
    })),
    leftOut: leftOut.map(({ model, reason }) => ({ model, reason })),
    userModel: user?.name ?? null,
    tenantModel: tenant?.model?.name ?? null,
    roles: roleSourcesOf(derived),
    notes: schemaNotes(derived),
  };
}
