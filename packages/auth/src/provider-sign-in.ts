import { db, email as emailSchema, grantline } from "@app/db";
import { rolesFromClaims, type ClaimMapping, type GrantedRole } from "grantline/server";

export interface ProviderAccount {
  provider: string;
  accountId: string;
}

type Claims = Readonly<Record<string, unknown>>;

/**
 * Admits someone whom a provider has verified, and gives them the roles that their claims map to.
 * They must be known already, be invited by email, or have a claim that maps to a role.
 */
export async function signInWithProvider(
  account: ProviderAccount,
  claims: Claims,
  mappings: readonly ClaimMapping[],
): Promise<boolean> {
  const roles = rolesFromClaims(claims, mappings);
  const user = (await userOf(account)) ?? (await enrol(account, claims, roles));
  if (!user || user.disabled) return false;
  await grantline.syncRoles(user.id, account.provider, roles);
  return true;
}

type User = { id: string; disabled: boolean };

export function userOf(account: ProviderAccount): Promise<User | null> {
  return db.user.findFirst({ where: { accounts: { some: account } } });
}

async function enrol(
  account: ProviderAccount,
  claims: Claims,
  roles: GrantedRole[],
): Promise<User | null> {
  const email = emailSchema.safeParse(claims.email).data;
  if (!email || claims.email_verified !== true) return null;
  const accounts = { create: account };

  const invited = await db.user.findUnique({ where: { email }, include: { accounts: true } });
  if (invited) {
    // Whoever can already sign in to this user would gain the newcomer's roles.
    if (invited.passwordHash !== null || invited.accounts.length > 0) return null;
    return db.user.update({ where: { id: invited.id }, data: { accounts } });
  }

  if (roles.length === 0) return null;
  const tenants = roles.flatMap(({ tenant }) => tenant ?? []);
  const where = tenants.length > 0 ? { id: { in: tenants } } : {};
  const home = await db.workspace.findFirst({ where, orderBy: { id: "asc" } });
  const name =
    (typeof claims.name === "string" && claims.name.replaceAll("\0", "").trim()) || email;
  const data = { email, name: name.slice(0, 200).toWellFormed(), accounts };
  return home && db.user.create({ data: { ...data, workspaceId: home.id } });
}
