// The console's answers, against the guard and the evaluator, on generated worlds.
import fc from "fast-check";
import { expect } from "vitest";
import { longTest } from "../../../db/test/support/soak.ts";
import { adminOf, publish, table, upload } from "../fixture/admin.ts";
import { allow, clock, createInstance, db, member } from "../fixture/app.ts";
import { TIMES } from "../fixture/conditions.ts";
import {
  changesOf,
  install,
  linksIn,
  rulesIn,
  seed,
  vocabularies,
  worlds,
  worldsIn,
} from "../fixture/worlds.ts";

const grantline = createInstance({ verify: false, audit: false });
const as = adminOf(grantline);
const ROOT = "the root";

async function installWithRoot(world) {
  const docs = await install(world, grantline);
  await db.person.create({ data: { id: ROOT, teams: [] } });
  await grantline.change([allow(`role:${ROOT}`, "*", "*"), member(ROOT, ROOT)], { author: "test" });
  return docs;
}

const holds = (arbitrary, numRuns, check) =>
  fc.assert(fc.asyncProperty(arbitrary, check), { seed, numRuns, endOnFailure: true });

/** Every "user tenant action doc field" that is allowed now. */
async function allowedIn(world, docs) {
  const allowed = new Set();
  for (const { id: userId } of world.people) {
    for (const tenant of world.tenants) {
      const access = await grantline.accessFor({ userId, tenant });
      if (access.can("list", "docs")) allowed.add(JSON.stringify([userId, tenant, "list"]));
      for (const doc of docs) {
        for (const action of ["show", "edit"]) {
          for (const field of [undefined, "pages", "score"]) {
            if (access.can(action, "docs", doc) && access.can(action, "docs", doc, field))
              allowed.add(JSON.stringify([userId, tenant, action, doc.id, field]));
          }
        }
      }
    }
  }
  return allowed;
}

longTest("Why?, Who can? and View as agree with the guard", async () => {
  const tally = { allowed: 0, denied: 0 };
  await holds(worlds, 25, async (world) => {
    const docs = await installWithRoot(world);
    const [tenant] = world.tenants;
    const { admin } = as(ROOT, tenant);
    const own = docs.filter((doc) => doc.tenant === tenant).slice(0, 3);
    const questions = [
      ["list"],
      ...own.flatMap((doc) => [
        ["show", doc],
        ["edit", doc],
        ["show", doc, "pages"],
      ]),
    ];
    for (const [action, record, field] of questions) {
      const inquiry = { action, resource: "docs", record: record?.id.toString(), field };
      const expected = [ROOT];
      for (const { id } of world.people) {
        const allowed = field
          ? (await grantline.accessFor({ userId: id, tenant })).can(action, "docs", record, field)
          : await as(id, tenant).guarded({ action, record });
        tally[allowed ? "allowed" : "denied"]++;
        if (allowed) expected.push(id);

        const why = await admin.why({ ...inquiry, user: id });
        const applying = why.rules
          .filter(({ applies }) => applies)
          .map(({ entry }) => entry.rule.effect);
        expect(why.allowed).toBe(allowed);
        if (why.rules.some(({ applies }) => applies === null)) continue;
        expect(applying.includes("allow") && !applying.includes("deny")).toBe(allowed);
        for (const { applies, parts, path, entry } of why.rules) {
          expect(applies).toBe(
            parts.every((part) => part.holds) && path.every((step) => !step.endedAt),
          );
          expect(path.at(-1)?.role).toBe(entry.rule.to.role);
        }
        if (why.decidedBy !== null)
          expect(why.rules[0]).toMatchObject({ applies: true, entry: { id: why.decidedBy } });

        const { state } = (await admin.viewAs({ user: id })).resources[0].actions.find(
          ({ name }) => name === action,
        );
        if (!field)
          expect(
            allowed ? ["allowed", "conditional"] : ["conditional", "denied", "none"],
          ).toContain(state);
      }
      expect((await admin.whoCan(inquiry)).items.map(({ id }) => id).sort()).toEqual(
        expected.sort(),
      );
    }
  });
  expect(Math.min(tally.allowed, tally.denied)).toBeGreaterThan(100);
});

longTest("the review names exactly those who gain and lose, and counts their records", async () => {
  let differences = 0;
  const cases = vocabularies.chain((words) =>
    fc.tuple(
      worldsIn(words),
      fc.record({
        rules: fc.array(rulesIn(words), { maxLength: 2 }),
        links: fc.array(linksIn(words), { maxLength: 1 }),
      }),
      fc.nat(),
    ),
  );
  await holds(cases, 60, async ([world, more, pick]) => {
    const docs = await installWithRoot(world);
    const { admin } = as(ROOT, world.tenants[0]);
    const { rules, memberships } = await grantline.listPolicy();
    const rows = [...rules.slice(0, -1), ...memberships.slice(0, -1)];
    const before = await allowedIn(world, docs);
    await admin.stage({
      changes: [{ type: "removeRow", id: rows[pick % rows.length].id }, ...changesOf(more)],
    });
    const { impact, version } = await admin.review();
    if (version) await admin.publish({ version });
    const after = await allowedIn(world, docs);

    for (const [isGain, wider, narrower] of [
      [true, after, before],
      [false, before, after],
    ]) {
      const changed = [...wider].filter((key) => !narrower.has(key)).map((key) => JSON.parse(key));
      differences += changed.length;
      for (const [user, tenant, action, , field] of changed) {
        const groups = impact.groups.filter(({ people }) => people.some(({ id }) => id === user));
        const { effects } =
          groups.find((it) => it.tenant === tenant) ?? groups.find((it) => it.tenant === null);
        const named = effects.filter(
          (it) =>
            it.isGain === isGain && it.action === action && it.resource === "docs" && !it.isLater,
        );
        expect(named.some(({ fields }) => fields.length === 0 || fields.includes(field))).toBe(
          true,
        );
      }
      for (const { tenant, people, effects } of impact.groups.filter((it) => it.tenant !== null)) {
        for (const effect of effects) {
          const { action, resource, fields, records, isLater } = effect;
          if (
            effect.isGain !== isGain ||
            resource !== "docs" ||
            fields.length > 0 ||
            !["list", "show", "edit"].includes(action)
          )
            continue;
          const own = changed.filter(
            ([user, where, what, , field]) =>
              people.some(({ id }) => id === user) && where === tenant && what === action && !field,
          );
          if (isLater) expect(own).toEqual([]);
          else if (action === "list") expect(own).toHaveLength(people.length);
          else if (records !== null)
            expect(records).toBe(new Set(own.map(([, , , doc]) => doc)).size);
        }
      }
    }
  });
  expect(differences).toBeGreaterThan(200);
});

longTest("removing all that Health lists changes no decision, now or later", async () => {
  let removed = 0;
  await holds(worlds, 40, async (world) => {
    const docs = await installWithRoot(world);
    const { admin } = as(ROOT, world.tenants[0]);
    const overTime = async () => {
      const all = [];
      for (const now of [world.now, ...TIMES.filter((time) => time > world.now)]) {
        clock.now = now;
        all.push(await allowedIn(world, docs));
      }
      clock.now = world.now;
      return all;
    };
    const before = await overTime();
    const listed = (await admin.health({})).items.filter(({ entry }) => entry);
    removed += listed.length;
    await admin.change({
      changes: listed.map(({ entry }) => ({
        type: "removeRow",
        id: entry.id,
        keepDuplicates: true,
      })),
    });
    expect(await overTime()).toEqual(before);
  });
  expect(removed).toBeGreaterThan(40);
});

longTest("an export imports as the same rows, and exports as the same file", async () => {
  await holds(
    fc.tuple(
      worlds,
      fc.array(
        fc.string({ unit: "binary", minLength: 1 }).filter((it) => !it.includes("\0")),
        { minLength: 3 },
      ),
    ),
    30,
    async ([world, texts]) => {
      const reasons = [...texts, '=1+1, "so"; # (\n p, role:x, *, *, *, true, allow', " 100%25 "];
      await installWithRoot({
        ...world,
        rules: world.rules.map((rule, index) => ({ ...rule, reason: reasons.at(-index) })),
      });
      await grantline.syncRoles(world.people[0].id, texts[0], [{ role: "synced", tenant: "-1" }]);
      const { admin } = as(ROOT, world.tenants[0]);
      const [rows, { csv }] = [await table(), await admin.exportPolicy({ everywhere: true })];
      expect((await upload(admin, csv, { everywhere: true, replace: true })).changed).toBe(0);

      await db.casbinRule.deleteMany({ where: { NOT: { v0: { endsWith: "the%20root" } } } });
      await upload(admin, csv, { everywhere: true });
      await publish(admin);
      expect(await table()).toEqual(rows);
      expect((await admin.exportPolicy({ everywhere: true })).csv.split("\n").sort()).toEqual(
        csv.split("\n").sort(),
      );
    },
  );
});
