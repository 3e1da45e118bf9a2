import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { longTest, soak } from "../../../db/test/support/soak.ts";
import {
  db,
  outcomeOf,
  rule,
  startServer,
  startTraffic,
  url,
  whilePostgresIsDown,
} from "./harness.ts";

const [a, b, deaf] = await Promise.all([
  startServer(),
  startServer(),
  startServer({ listens: false }),
]);

const soon = (read) => expect.poll(read, { timeout: 90_000, interval: 25 });
const toggle = (grants) =>
  rule(grants ? "addRule" : "removeRule", { user: "editor" }, "list", "users");
const listsUsers = (server, user = "editor") =>
  outcomeOf(server.as(user).app.users.list.query({ limit: 1 }));

async function staleAnswers(rounds, ask) {
  let stale = 0;
  for (let round = 0; round < rounds; round++) {
    const grants = round % 2 === 0;
    await a.change(toggle(grants));
    const outcomes = await ask();
    stale += outcomes.filter((outcome) => outcome !== (grants ? "OK" : "FORBIDDEN")).length;
  }
  return stale;
}

const ROUNDS = soak(20, 1_000);

test(
  `${ROUNDS} grants and revocations on A hold at once on B, whether or not B is notified`,
  { timeout: 900_000 },
  async () => {
    expect(await staleAnswers(ROUNDS, () => Promise.all([listsUsers(b), listsUsers(deaf)]))).toBe(
      0,
    );
  },
);

test("with the revision read turned off, the same rounds give stale answers", async () => {
  await deaf.health();
  expect(
    await staleAnswers(20, async () => [
      await outcomeOf(deaf.as("editor").withoutRevisionRead.query()),
    ]),
  ).toBe(10);
});

describe("under steady traffic", () => {
  const waitingOnLock = async () =>
    (
      await db.$queryRaw`SELECT 1 AS one FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '%INSERT INTO casbin_rule%'`
    ).length;

  async function survives(trouble) {
    const traffic = await startTraffic([a, b], a);
    onTestFinished(traffic.stop);
    const flows = async () => {
      const [answers, changes] = [traffic.answered + 60, traffic.acknowledged.length + 6];
      await soon(() => traffic.answered > answers && traffic.acknowledged.length > changes).toBe(
        true,
      );
    };
    await flows();
    await trouble(traffic);
    await flows();
    await traffic.stop();
    expect(traffic.faults).toEqual([]);

    // Every revision of the traffic is whole, and each acknowledged one is what was acknowledged.
    const history = await db.$queryRaw`
      SELECT revision, count(*)::int AS size, max(rule->>'v4') FILTER (WHERE added AND rule->>'v0' = 'user:viewer') AS probe
      FROM grantline_change WHERE revision > 2 AND rule->>'v2' = 'users' GROUP BY revision`;
    expect(history.filter(({ size }) => size !== 5)).toEqual([]);
    const probes = new Map(history.map(({ revision, probe }) => [revision, probe]));
    for (const { revision, version } of traffic.acknowledged)
      expect(probes.get(revision)).toContain(`'version ${version}'`);

    const { revision } = await db.grantlineHead.findFirst();
    expect(await db.grantlineRevision.count()).toBe(revision);
    for (const server of [a, b])
      await soon(server.health).toMatchObject({ ready: true, listening: true, revision });
    const fresh = await startServer();
    for (const user of ["viewer", "author", "editor"]) {
      const [first, ...others] = await Promise.all(
        [fresh, a, b].map((server) => server.as(user).app.authz.snapshot.query()),
      );
      expect(others).toEqual([first, first]);
    }
    await fresh.kill();
  }

  longTest("the LISTEN connections are killed", () =>
    survives(async () => {
      const kill = () =>
        db.$queryRaw`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'grantline-listener' AND datname = 'postgres'`;
      for (let time = 0; time < 3; time++)
        await soon(async () => (await kill()).length).toBeGreaterThan(0);
    }),
  );

  longTest("PostgreSQL is restarted, and meanwhile the answer is 503", () =>
    survives((traffic) =>
      whilePostgresIsDown(async () => {
        expect([await listsUsers(b, "admin"), await listsUsers(b, "author")]).toEqual([
          "SERVICE_UNAVAILABLE",
          "SERVICE_UNAVAILABLE",
        ]);
        expect((await b.health()).ready).toBe(false);
        await soon(() => traffic.unavailable).toBeGreaterThan(10);
      }),
    ),
  );

  longTest("a server is killed in the middle of a change", () =>
    survives(async () => {
      // This stops A's next change after it has deleted the old rules, and before it adds the new.
      const blocker = new pg.Client(url);
      await blocker.connect();
      await blocker.query(`
        SELECT pg_advisory_lock(1);
        CREATE FUNCTION hold() RETURNS TRIGGER LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
        CREATE TRIGGER hold BEFORE INSERT ON casbin_rule EXECUTE FUNCTION hold()`);
      await soon(waitingOnLock).toBe(1);
      const { revision } = await b.health();
      await a.kill();
      await blocker.query("SELECT pg_advisory_unlock(1); DROP FUNCTION hold CASCADE");
      await blocker.end();
      expect((await b.health()).revision).toBe(revision);
      await a.start();
    }),
  );

  longTest("20 admins write at once, through both servers", () =>
    survives(async () => {
      const admins = Array.from({ length: 20 }, (_, index) => `admin-${index}`);
      await db.user.createMany({
        data: admins.map((id) => ({
          id,
          name: id,
          email: `${id}@example.com`,
          workspaceId: "acme",
        })),
      });
      await a.change(
        ...admins.map((user) => ({
          type: "addMember",
          membership: { member: { user }, role: "admin", tenant: "acme" },
        })),
      );
      const revisions = await Promise.all(
        admins.map(async (admin, index) => {
          const own = [];
          for (const round of [1, 2, 3]) {
            const changes = ["list", "show"].map((action) =>
              rule("addRule", { role: `${admin} ${round}` }, action, "canvases"),
            );
            own.push(
              (await [a, b][index % 2].as(admin).app.admin.change.mutate({ changes })).revision,
            );
          }
          return own;
        }),
      );
      expect(new Set(revisions.flat()).size).toBe(60);
      expect(await db.casbinRule.count({ where: { v0: { startsWith: "role:admin-" } } })).toBe(120);
    }),
  );
});

test("a malformed row from SQL is reported, widens nothing, and denies what it could have covered", async () => {
  const listsPosts = (server, user) => outcomeOf(server.as(user).app.posts.list.query());
  await Promise.all([a, b].map((server) => listsPosts(server, "viewer")));
  await db.$executeRaw`
    INSERT INTO casbin_rule (ptype, v0, v1, v2, v3, v4, v5) VALUES
      ('p', 'user:editor', 'acme', 'users', 'list', 'true', NULL),
      ('p', 'role:author', 'acme', 'posts', 'list', 'r.sub.id == (', 'deny')`;
  for (const server of [a, b]) {
    expect(await listsUsers(server)).toBe("FORBIDDEN");
    // The science desk is an author in the other workspace.
    expect(
      await Promise.all(
        ["author", "viewer", "science-desk"].map((user) => listsPosts(server, user)),
      ),
    ).toEqual(["FORBIDDEN", "OK", "OK"]);
  }
  const { items } = await b.as("admin").app.admin.health.query({});
  const unreadable = items.filter(({ kind }) => kind === "unreadable").map(({ entry }) => entry);
  expect(unreadable).toHaveLength(2);
  await a.change(...unreadable.map(({ id }) => ({ type: "removeRow", id })));
  expect(await listsPosts(b, "author")).toBe("OK");
});
