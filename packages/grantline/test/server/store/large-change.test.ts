import { beforeEach, expect, test } from "vitest";
import { holdsRevisions, readRevisions } from "../../../src/server/store/history.ts";
import { LARGE_CHANGE } from "../../../src/server/store/large-change.ts";
import { soleShardOf } from "../../../src/server/store/read-rows.ts";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  createInstance,
  db,
  deny,
  grantline,
  member,
  refusal,
  url,
} from "../../fixture/app.ts";
import { clientOf, connectionTo, insertOf, lists } from "../../fixture/databases.ts";
import { gate, tappedDb } from "../../fixture/tap.ts";

const inGlobex = { tenant: "globex" };
const BULK = Array.from({ length: LARGE_CHANGE }, (_, at) =>
  member(`role:r${at}`, "staff", inGlobex),
);
const DENY_ANN = deny("ann", "list", "docs", inGlobex);

beforeEach(() => apply(allow("ann", "*", "docs"), allow("ann", "*", "people")));

/** Starts a large change, and stops it just before it takes the head. It gives the way to finish it. */
async function begin(changes, importer = db) {
  const slow = gate();
  const pausing = (tx) =>
    new Proxy(tx, {
      get: (_, key) =>
        key === "$queryRawUnsafe"
          ? async (sql, ...values) => {
              if (sql.startsWith("SAVEPOINT")) await slow.wait();
              return tx.$queryRawUnsafe(sql, ...values);
            }
          : tx[key],
    });
  const $transaction = (work, options) => importer.$transaction((tx) => work(pausing(tx)), options);
  const server = createInstance({
    db: new Proxy(importer, {
      get: (_, key) => (key === "$transaction" ? $transaction : importer[key]),
    }),
  });
  const done = server.change(changes, { author: "importer" });
  await Promise.race([slow.reached, done]);
  return () => (slow.open(), done);
}

test("other tenants go on during a large change, and keep their rows in memory after it", async () => {
  const tap = tappedDb();
  const reader = createInstance({ db: tap.db, verify: false });
  const listsInBoth = async () => [await lists(reader), await lists(reader, "ann", "globex")];
  const [shared, deleted, theirs] = [await addDoc(), await addDoc(), await addDoc(inGlobex)];
  const [ann, annInGlobex] = [await accessOf("ann"), await accessOf("ann", "globex")];
  const first = await grantline.revision();
  const finish = await begin([...BULK, DENY_ANN]);

  const finished = [];
  const waiting = Object.entries({
    "its own tenant's change": apply(member("bob", "staff", inGlobex)),
    "its own tenant's delete": annInGlobex.delete("docs", theirs.id),
    "a platform-wide change": apply(member("bob", "other")),
    "a user's deletion": ann.delete("people", "cy"),
  }).map(([name, write]) => write.then(() => finished.push(name)));
  for (const action of ["show", "edit"])
    await ann.share("docs", shared.id, { action, to: { user: "bob" } });
  await ann.delete("docs", deleted.id);
  const { revision: before } = await apply(member("bob", "staff", { tenant: "acme" }));
  expect([before, await listsInBoth(), finished]).toEqual([first + 3, [true, true], []]);

  tap.take();
  const { revision, added } = await finish();
  await Promise.all(waiting);
  expect(await listsInBoth()).toEqual([true, false]);
  expect(tap.take().filter((it) => it.startsWith("load"))).toEqual(["load globex"]);
  const latest = await readRevisions(db, "*", revision + 1, 2);
  expect(latest).toMatchObject([{ revision, author: "importer", added }, { revision: before }]);
  expect(latest[0].at).toBeGreaterThanOrEqual(latest[1].at);

  const holds = () =>
    Promise.all([first, before + 1, revision].map((from) => holdsRevisions(db, from, revision)));
  expect(await holds()).toEqual([true, true, true]);
  await db.$executeRawUnsafe(`DELETE FROM grantline_revision WHERE revision = ${before}`);
  expect(await holds()).toEqual([false, true, true]);
});

test.each([
  ["in its tenant", "globex"],
  ["for every tenant", "*"],
  ["whose history is gone", "globex", "DELETE FROM grantline_revision"],
])("a large change is checked again after a write from outside %s", async (_, tenant, then) => {
  const finish = await begin(BULK);
  await db.$executeRawUnsafe(
    `INSERT INTO casbin_rule (ptype, v0, v1, v2) VALUES ('g', 'role:staff', 'role:r7', '${tenant}')`,
  );
  if (then) await db.$executeRawUnsafe(then);
  await expect(finish()).rejects.toMatchObject(refusal("BAD_REQUEST", "cannot inherit"));
  expect(await db.casbinRule.count({ where: { v1: "role:staff" } })).toBe(0);
});

test("a large change that others have overtaken becomes the next revision", async () => {
  const reader = createInstance({ verify: false });
  const loadingAll = () => reader.listPolicy().then(({ rules }) => rules.length);
  const finish = await begin([...BULK, DENY_ANN]);
  await db.$executeRawUnsafe(`DO $$ BEGIN FOR n IN 1..300 LOOP
    INSERT INTO casbin_rule (ptype, v0, v1, v2) VALUES ('g', 'user:bob', 'role:r' || n, 'acme'); COMMIT;
  END LOOP; END $$`);
  const before = await reader.revision();
  expect([await lists(reader, "ann", "globex"), await loadingAll()]).toEqual([true, 2]);

  expect(await finish()).toMatchObject({ revision: before + 1 });
  expect([await lists(reader, "ann", "globex"), await loadingAll()]).toEqual([false, 3]);
  expect(await holdsRevisions(db, before - 300, before + 1)).toBe(true);
});

test.each([
  ["whose rows all tenants load", "Globex Ltd"],
  ["that is named as a resource is", "docs"],
])("a large change is seen in a tenant %s", async (_, tenant) => {
  const reader = createInstance({ verify: false });
  expect(await lists(reader, "ann", tenant)).toBe(true);
  await apply(
    BULK.map(({ membership }) => ({ type: "addMember", membership: { ...membership, tenant } })),
    deny("ann", "list", "docs", { tenant }),
  );
  expect(await lists(reader, "ann", tenant)).toBe(false);
});

test.each([
  ["one tenant's rows", ["acme", "acme"], "acme"],
  ["two tenants' rows", ["acme", "globex"], null],
  ["rows that all tenants load", ["*", "*"], null],
])("a revision with %s names its sole shard, if it has one", async (_, tenants, shard) => {
  const rows = tenants.map((it, at) => `p, user:u${at}, ${it}, docs, list, true, deny`);
  await db.$executeRawUnsafe(insertOf(...rows));
  const revision = await grantline.revision();
  expect(await soleShardOf(db, revision, 2)).toBe(shard);
  await expect(soleShardOf(db, revision, 3)).rejects.toThrow("triggers did not fire");
});

test("a large change that the triggers did not record is undone", async () => {
  const restoring = clientOf(`${url}?options=-csession_replication_role%3Dreplica`);
  const change = createInstance({ db: restoring }).change(BULK, { author: "test" });
  await expect(change).rejects.toThrow("triggers did not fire");
});

test("an outside writer cannot hide its rows in a revision that it has not reserved", async () => {
  const outsider = await connectionTo(url);
  await outsider.query(`SET grantline.reserved_revision = ${await grantline.revision()}`);
  expect(await lists(grantline)).toBe(true);
  await outsider.query(insertOf("p, user:ann, acme, docs, list, true, deny"));
  expect(await lists(grantline)).toBe(false);
});
