import { createGrantline } from "grantline/server";
import { typeOf, type Case } from "./case-file.ts";
import type { PrismaClient } from "./generated/prisma/client.ts";
import { callerOf, translate } from "./translate.ts";

/** Asks Grantline each of a case's checks and lists, and gives a line for each that is wrong. */
export async function wrongAnswersIn(db: PrismaClient, given: Case): Promise<string[]> {
  const { catalog, actionOf, policy, things, links } = translate(given);
  await db.$executeRawUnsafe(`DELETE FROM casbin_rule; DELETE FROM "Link"; DELETE FROM "Thing"`);
  await db.thing.createMany({ data: things });
  await db.link.createMany({ data: links });
  const grantline = createGrantline({
    catalog,
    db,
    audit: false,
    timeoutMs: 60_000,
    users: { find: (ids) => Promise.resolve(ids.map(callerOf)) },
  });

  const wrong: string[] = [];
  async function compare(
    [userId, relation, about]: readonly [string, string, string, unknown],
    expected: unknown,
    ask: (access: Access, action: string) => Promise<unknown>,
  ): Promise<void> {
    const action = actionOf(typeOf(about), relation);
    const found = await (action === undefined
      ? Promise.resolve("no such relation")
      : ask((await grantline.accessFor({ userId }))!, action).catch(String));
    const [got, wanted] = [found, expected].map((it) => JSON.stringify(it));
    if (got !== wanted)
      wrong.push(`${userId} ${relation} ${about}: got ${got}, expected ${wanted}`);
  }
  type Access = NonNullable<Awaited<ReturnType<typeof grantline.accessFor>>>;

  try {
    await grantline.change(policy, { author: "relationships" });
    for (const check of given.checks) {
      await compare(check, check[3], async (access, action) => {
        const record = await db.thing.findUniqueOrThrow({ where: { id: check[2] } });
        return (await access.check(action, "things", record)).allowed;
      });
    }
    for (const list of given.lists) {
      await compare(list, [...new Set(list[3])].sort(), async (access, action) => {
        const found = await access.db.thing.findMany({ where: { type: list[2] }, action });
        return found.map(({ id }) => id).sort();
      });
    }
    return wrong;
  } finally {
    await grantline.close();
  }
}
