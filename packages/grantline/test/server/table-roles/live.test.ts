import { initTRPC } from "@trpc/server";
import { createAuthzRouter, createGuards } from "grantline/trpc";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { sql } from "../../../../db/test/support/database.ts";
import { connectionTo } from "../../fixture/databases.ts";
import {
  ACME,
  allow,
  catalog,
  db,
  group,
  LADDER,
  runCommand,
  seat,
  seatOf,
  serve,
  setUser,
  url,
  withRoles,
} from "./support.ts";

const writer = serve(catalog);
const soon = (read) => expect.poll(read, { interval: 10 });

beforeEach(async () => {
  await writer.apply(LADDER, allow("role:member", "list", "docs"));
  await Promise.all([seat("ann", "ADMIN"), seat("bob")]);
});

/** Bob's open page and a guarded stream. No timer runs, so only word of a change can wake them. */
async function openPage(options) {
  const server = serve(catalog, options);
  onTestFinished(() => server.grantline.close());
  if (options?.listenUrl)
    await soon(async () => (await server.grantline.health()).listening).toBe(true);
  const guards = createGuards(server.grantline, (identity) => identity);
  const t = initTRPC.create();
  const feed = t.procedure.use(guards.guard("list", "docs")).subscription(async function* () {
    yield "open";
    await new Promise(() => undefined);
  });
  const caller = t.createCallerFactory(t.router({ authz: createAuthzRouter(guards), feed }))({
    userId: "bob",
    tenant: ACME,
  });

  const timers = vi
    .spyOn(globalThis, "setInterval")
    .mockImplementation(() => setTimeout(() => undefined));
  const [events, items] = [
    (await caller.authz.watch())[Symbol.asyncIterator](),
    (await caller.feed())[Symbol.asyncIterator](),
  ];
  async function nextActions() {
    for (;;) {
      const { snapshot } = (await events.next()).value;
      if (snapshot) return Object.keys(snapshot.actions);
    }
  }
  expect(await nextActions()).toContain("docs.list");
  await items.next();
  timers.mockRestore();
  return { ...server, changed: nextActions(), ended: items.next().catch(({ code }) => code) };
}

const remove = (client) => client.seat.delete({ where: seatOf("bob") });

test.each([
  [
    "on this server, with no LISTEN",
    undefined,
    async (page) => remove((await page.accessOf("ann")).db),
  ],
  [
    "in the app's transaction, with no LISTEN",
    undefined,
    async (page) => {
      const ann = await page.accessOf("ann");
      await db.$transaction(async (tx) => {
        await remove(ann.within(tx).db);
        await tx.$executeRaw`SELECT pg_sleep(0.3)`;
      });
    },
  ],
  ["on another server", { listenUrl: url }, async () => remove((await writer.accessOf("ann")).db)],
])("a page and a stream follow a write through access.db %s", async (_, options, write) => {
  const page = await openPage(options);
  await write(page);
  expect(await page.changed).toEqual([]);
  expect(await page.ended).toBe("FORBIDDEN");
});

describe("with the triggers", () => {
  const nested = {
    from: "GroupRole",
    user: "group.subgroups.members.userId",
    tenant: "teamId",
    role: "role",
  };
  const install = async (...roles) =>
    sql(url, await runCommand(serve(withRoles(...roles)).grantline, "role-triggers"));

  /** Gives a function that makes a write, and gives the users who were named for it. */
  async function listen() {
    const client = await connectionTo(url);
    const heard = [];
    client.on("notification", ({ payload }) => heard.push(payload));
    await client.query("LISTEN grantline_user");
    return async (write) => {
      await (typeof write === "string" ? db.$executeRawUnsafe(write) : write);
      await client.query("NOTIFY grantline_user, 'end'");
      await soon(() => heard.at(-1)).toBe("end");
      return heard.splice(0).slice(0, -1).sort();
    };
  }

  test("a page follows any client, also through a TRUNCATE", async () => {
    await install(...catalog.definition.roles);
    const page = await openPage({ listenUrl: url });
    await db.$executeRaw`TRUNCATE seats`;
    expect(await page.changed).toEqual([]);
  });

  test("each table on a path names the users whom it bears on, and no others", async () => {
    for (let run = 0; run < 2; run++) await install(...catalog.definition.roles, nested);
    const [top, inner] = [await group("member", ["cy"]), await group(null, ["di"])];
    const named = await listen();
    expect(await named("UPDATE seats SET role = 'admin'")).toEqual(["bob"]);
    expect(await named("UPDATE seats SET user_id = 'cy' WHERE user_id = 'bob'")).toEqual([
      "bob",
      "cy",
    ]);
    expect(await named(setUser("di", { name: "Diana" }))).toEqual([]);
    expect(await named(setUser("di", { roleText: "member" }))).toEqual(["di"]);
    expect(await named("UPDATE group_roles SET role = 'admin'")).toEqual(["cy"]);
    expect(
      await named(
        db.group.update({
          where: { id: top.id },
          data: { subgroups: { connect: { id: inner.id } } },
        }),
      ),
    ).toEqual(["di"]);
    expect(await named(`UPDATE groups SET open = false WHERE id = ${top.id}`)).toEqual([
      "cy",
      "di",
    ]);
    expect(await named(`DELETE FROM groups WHERE id = ${top.id}`)).toEqual(["cy", "di"]);
    expect(await named("INSERT INTO users (id) SELECT n FROM generate_series(1, 1001) n")).toEqual([
      "",
    ]);
  });

  test("a renamed column fails no write, and a later run removes what is not needed", async () => {
    await install(...catalog.definition.roles);
    const named = await listen();
    await db.$executeRaw`ALTER TABLE seats RENAME blocked_at TO barred_at`;
    const afterRename = await named("UPDATE seats SET barred_at = now()");
    await db.$executeRaw`ALTER TABLE seats RENAME barred_at TO blocked_at`;
    expect(afterRename).toEqual([""]);
    await install(catalog.definition.roles[1]);
    expect(await named("DELETE FROM seats")).toEqual([]);
  });
});
