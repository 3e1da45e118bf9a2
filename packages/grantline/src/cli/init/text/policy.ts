// A schema cannot say what people may change, so the starter's members only read.
import { PLATFORM_ADMIN } from "../derive/better-auth.ts";
import type { Derived } from "../derive/derive.ts";
import { singularWordsOf, wordsOf } from "../derive/names.ts";
import { columnsReferringTo } from "../derive/paths.ts";
import type { DerivedResource } from "../derive/resources.ts";
import { hasNumericUsers } from "./catalog.ts";
import { indented, literal } from "./source-text.ts";

/** The role that `bootstrap --tenant` gives. Unlike `admin`, it has nothing of what tenants share. */
export const TENANT_ADMIN = "manager";

const FOR_ADMINS =
  /\b(key|token|secret|credential|invit\w*|webhook|integration|audit|sso|saml|scim)\b/;
const FOR_ITS_USER = /\b(notification|preference|setting|draft|favou?rite|bookmark|progress|user)$/;

type Reach = "tenant" | "own" | "none";

/** Which of a resource's records a member starts with. */
function reachOf({ model, tenant, owners }: DerivedResource, derived: Derived): Reach {
  const name = singularWordsOf(model);
  // A tenant's manager holds nothing of what tenants share, and so could not appoint a member who did.
  if (FOR_ADMINS.test(name) || (derived.tenant && !tenant)) return "none";
  const isMembers = derived.memberships.some(({ source }) => source.from === model.name);
  if (!tenant) return owners.length > 0 ? "own" : "none";
  if (isMembers || model === derived.tenant?.model) return "tenant";
  // One row for each user and thing is that user's own state of it.
  const isPerUser = Object.values(model.compoundKeys).some((key) =>
    key.some((it) => owners.includes(it) && !model.fields[it]!.optional),
  );
  if (!isPerUser && !FOR_ITS_USER.test(name)) return "tenant";
  if (owners.length > 0) return "own";
  return derived.user && columnsReferringTo(model, derived.user).length > 0 ? "none" : "tenant";
}

function namesWith(reach: Reach, derived: Derived): string[] {
  return derived.resources.filter((it) => reachOf(it, derived) === reach).map(({ name }) => name);
}

function allowing(who: string, actions: string, names: string[]): string[] {
  return names.map((name) => `${who}.allow(${actions}, "${name}");`);
}

function section(comment: string, lines: string[]): string[] {
  return lines.length > 0 ? ["", `// ${comment}`, ...lines] : [];
}

export function policyText(derived: Derived): string {
  const { resources, memberships, platformRole, tenant } = derived;
  const me = hasNumericUsers(derived) ? "user.numericId" : "user.id";
  const showing = (who: string, { name, owners }: DerivedResource, also = ""): string[] =>
    owners.flatMap((owner) => [
      `${who}.allow("show", "${name}", {`,
      `  when: ({ record, user }) => record.${owner}.eq(${me})${also},`,
      "});",
    ]);
  const member = `role("member")`;
  const manager = `role("${TENANT_ADMIN}")`;
  const ofTenant = resources.filter((it) => it.tenant);
  const own = resources
    .filter((it) => reachOf(it, derived) === "own")
    .flatMap((it) => [...allowing(member, `"list"`, [it.name]), ...showing(member, it)]);
  const personal = ofTenant
    .filter((it) => it.tenant!.isOptional && it.tenant!.steps.length === 1)
    .filter((it) => reachOf(it, derived) !== "none")
    .flatMap((it) => showing("signedIn()", it, `.and(record.${it.tenant!.steps[0]}.eq(null))`));
  const asMembers = [...new Set(memberships.flatMap((it) => it.asMembers))];

  const lines = [
    `role("admin").allow("*", "*");`,
    ...section(
      "A member sees their tenant's records.",
      allowing(member, `["list", "show"]`, namesWith("tenant", derived)),
    ),
    ...section("Of these, a member sees only their own.", own),
    ...section("A record with no tenant is its owner's.", personal),
    ...section(
      "The roles that your tables give. Add what each may change.",
      asMembers.map((it) => `role(${literal(it)}).is("member");`),
    ),
    ...section(
      "To let better-auth's admins do everything, take the next line out of its comment.",
      platformRole ? [`// role("${PLATFORM_ADMIN}").is("admin");`] : [],
    ),
    ...section(
      `One tenant's manager. A rule for "*" would also reach what all tenants share.`,
      tenant
        ? [
            `${manager}.is("member");`,
            ...allowing(manager, `"*"`, ["policy", ...ofTenant.map(({ name }) => name)]),
          ]
        : [],
    ),
  ];
  return `import { definePolicy } from "grantline";
import { catalog } from "./catalog";

/** \`grantline bootstrap\` gives these rules to a new database. After that, edit them in the admin page. */
export const starterPolicy = definePolicy(catalog, ({ role${personal.length > 0 ? ", signedIn" : ""} }) => {
${indented(lines, 1)}});
`;
}

/** What the starter policy grants, for someone who would not open the file. */
export function policyNote(derived: Derived): string {
  const [ofTenant, own] = [namesWith("tenant", derived), namesWith("own", derived)];
  const seen = [
    ...(ofTenant.length > 0 ? [`their tenant's ${ofTenant.join(", ")}`] : []),
    ...(own.length > 0 ? [`their own ${own.join(", ")}`] : []),
  ];
  const limits = derived.resources
    .filter(({ name }) => ofTenant.includes(name))
    .flatMap(({ model }) =>
      Object.keys(model.fields)
        .filter((it) => /^(is )?(private|visibility|restricted|confidential)$/.test(wordsOf(it)))
        .map((it) => `${model.name}.${it}`),
    );
  const unread = limits.length > 0 ? ` No rule reads ${limits.join(", ")} yet.` : "";
  return seen.length > 0
    ? `In policy.ts, a member may see ${seen.join(", and ")}. They may change nothing.${unread}`
    : "policy.ts gives members nothing, since no model has a field such as ownerId. Add rules there, or in the admin page.";
}
