import { defineCatalog } from "grantline";
import { createCli, runCli } from "grantline/cli";
import { createAuthorizer } from "grantline/client";
import { vi } from "vitest";
import { ACME, allow, db, member, refusal } from "../../fixture/drive/app.ts";
import { catalog } from "../../fixture/drive/roles-catalog.ts";

export * from "../../fixture/drive/app.ts";
export { catalog };

export const withRoles = (...roles) => defineCatalog({ ...catalog.definition, roles });

export const seat = (userId, role = "MEMBER", rest = {}) =>
  db.seat.create({ data: { userId, teamId: ACME, role, ...rest } });

export const seatOf = (userId, teamId = ACME) => ({ userId_teamId: { userId, teamId } });

export const group = (role, members, { teamId = ACME, ...rest } = {}) =>
  db.group.create({
    data: {
      teamId: teamId ?? ACME,
      members: { create: members.map((userId) => ({ userId })) },
      grants: { create: role ? [{ role, teamId }] : [] },
      ...rest,
    },
    include: { grants: true },
  });

export const setUser = (id, data) => db.user.update({ where: { id }, data });

export const addDoc = (data = {}) => db.doc.create({ data: { teamId: ACME, ...data } });

/** A manager may write every table that gives roles, and does not manage the policy. */
export const LADDER = [
  allow("role:member", "show", "docs"),
  member("role:manager", "member"),
  ...["seats", "groups", "groupMembers", "groupRoles", "teams", "users"].map((name) =>
    allow("role:manager", "*", name),
  ),
  allow("role:manager", "edit", "docs"),
  allow("role:admin", "*", "*"),
  member("role:owner", "admin"),
];

export const TOO_HIGH = refusal("FORBIDDEN", "You cannot grant what you do not hold");
export const ABOVE = refusal("FORBIDDEN", "someone who holds more than you do");
export const LOCK_OUT = refusal("CONFLICT", "nobody who can manage the policy");

export const inBrowser = (access) => createAuthorizer(access.snapshot(), { user: access.user.id });

/** "allowed" or "refused". Any other failure is thrown. */
export const outcomeOf = (write) =>
  write.then(
    () => "allowed",
    (error) =>
      ["FORBIDDEN", "NOT_FOUND"].includes(error.code) ? "refused" : Promise.reject(error),
  );

/** Whether a statement waits for a lock in this database. */
export async function isBlocked() {
  const waiting = await db.$queryRaw`
    SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  return waiting.length > 0;
}

/** What a command of the CLI prints. */
export async function runCommand(grantline, ...args) {
  const lines = [];
  const spies = ["log", "error"].map((it) =>
    vi.spyOn(console, it).mockImplementation((line) => lines.push(line)),
  );
  await runCli(
    createCli((work) => work(grantline)),
    args,
  );
  for (const spy of spies) spy.mockRestore();
  process.exitCode = 0;
  return lines.join("\n");
}
