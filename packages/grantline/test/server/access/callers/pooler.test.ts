import { expect, onTestFinished, test } from "vitest";
import { lacksPgBouncer, startPgBouncer } from "../../../../../db/test/support/pgbouncer.ts";
import {
  ACME,
  add,
  connect,
  createInstance,
  db,
  errors,
  GLOBEX,
  publish,
  refusal,
  seat,
  url,
  user,
  visitor,
} from "../../../fixture/hub/app.ts";

test.skipIf(lacksPgBouncer)(
  "links, keys, quotas and moves work on an extended client behind PgBouncer",
  async () => {
    await publish(({ anyone, signedIn, role }) => {
      anyone()
        .allow("show", "docs", { when: ({ record, context }) => record.token.eq(context.token) })
        .deny("create", "rooms", { when: ({ tenant }) => tenant.rooms.gte(tenant.maxRooms) });
      signedIn().allow(["show", "transfer"], "sites", {
        when: ({ record, user }) => record.userId.eq(user.id),
      });
      role("owner").allow("*", "*");
    });
    await seat("ann", "OWNER");
    await seat("ann", "OWNER", { teamId: GLOBEX });
    await db.team.update({ where: { id: ACME }, data: { maxRooms: 1 } });
    await add("doc", "linked", { token: "secret" });
    await add("doc", "closed", { teamId: GLOBEX });
    const site = await db.site.create({ data: { name: "own", userId: "ann" } });

    const pooler = await startPgBouncer(url);
    const client = connect(pooler.through(url));
    const instance = createInstance({
      db: client.$extends({ query: { $allOperations: ({ args, query }) => query(args) } }),
    });
    onTestFinished(async () => {
      await instance.close();
      await client.$disconnect();
      await pooler.stop();
    });
    const names = async (model) =>
      (await model.findMany({ orderBy: { name: "asc" } })).map((it) => it.name);

    const linked = await instance.accessFor(visitor({ context: { token: "secret" } }));
    expect(await names(linked.db.doc)).toEqual(["linked"]);
    expect(await names((await instance.accessFor(visitor())).db.doc)).toEqual([]);

    const ann = await instance.accessFor(user("ann"));
    const key = await instance.accessFor(user("ann", { via: "key", scopes: ["docs.show"] }));
    expect(await names(await ann.acrossTenants("show", "docs"))).toEqual(["closed", "linked"]);
    expect(await names(await key.acrossTenants("show", "docs"))).toEqual(["linked"]);

    const addRoom = () => ann.db.room.create({ data: { name: "Room" } });
    await addRoom();
    await expect(addRoom()).rejects.toMatchObject(refusal("FORBIDDEN"));

    const alone = await instance.accessFor({ userId: "ann", personal: true });
    await alone.move("sites", site.id, { to: ACME, data: { userId: null } });
    expect(await names(ann.db.site)).toEqual(["own"]);
    expect(errors).toEqual([]);
  },
);
