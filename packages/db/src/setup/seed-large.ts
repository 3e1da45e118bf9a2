import type { Change, Rule } from "grantline";
import type { Db } from "../client.ts";
import { createAppGrantline } from "../grantline.ts";

const MAX_SIZE = 400_000;
const USERS_PER_ROLE = 100;
const BATCH = 5_000;
const DEPARTMENTS = ["News", "Culture", "Sport", "Science", null];
const ACTIONS = ["show", "edit", "share", "delete"];
const tenant = "acme";

/** Adds `size` users to Acme, each with a role, and as many rules. A second run adds only what is new. */
export async function seedLarge(db: Db, size: number): Promise<string> {
  if (!Number.isInteger(size) || size < 1 || size > MAX_SIZE) {
    throw new Error(`The size must be a whole number from 1 to ${MAX_SIZE}.`);
  }
  const numbers = Array.from({ length: size }, (_, index) => index);
  const idOf = (index: number): string => `staff-${index + 1}`;
  const roleOf = (index: number): string => `team-${Math.floor(index / USERS_PER_ROLE) + 1}`;

  for (let start = 0; start < size; start += BATCH) {
    const data = numbers.slice(start, start + BATCH).map((index) => ({
      id: idOf(index),
      workspaceId: tenant,
      name: `Staff ${index + 1}`,
      email: `${idOf(index)}@example.com`,
      department: DEPARTMENTS[index % DEPARTMENTS.length],
    }));
    await db.user.createMany({ data, skipDuplicates: true });
  }

  const changes = numbers.flatMap((index): Change[] => {
    const role = roleOf(index);
    const place = index % USERS_PER_ROLE;
    const rule: Rule = {
      effect: place % 20 === 19 ? "deny" : "allow",
      to: { role },
      resource: "posts",
      action: ACTIONS[place % ACTIONS.length]!,
      tenant,
      ...(place < 4 ? { when: "record.authorId == user.id" } : { record: `post-${place + 1}` }),
    };
    return [
      { type: "addRule", rule },
      { type: "addMember", membership: { member: { user: idOf(index) }, role, tenant } },
      ...(place === 0
        ? [{ type: "addMember", membership: { member: { role }, role: "viewer", tenant } } as const]
        : []),
    ];
  });
  const { revision } = await createAppGrantline(db).change(changes, {
    author: "seed",
    note: "Generated data",
  });
  await db.$executeRawUnsafe("ANALYZE");
  return `Acme has ${size} generated users and rules, in ${Math.ceil(size / USERS_PER_ROLE)} roles, as of revision ${revision}.`;
}
