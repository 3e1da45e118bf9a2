import { newEnforcer, newModelFromString } from "casbin";
import { PrismaAdapter } from "casbin-prisma-adapter";
import { describe, expect, test } from "vitest";
import { allow, createInstance, deny, errors, member, model, removal } from "../../fixture/app.ts";
import {
  connectionTo,
  databaseAfter,
  FIRST,
  insertOf,
  lists,
  SECOND,
} from "../../fixture/databases.ts";

const GRANT = "p, user:ann, acme, docs, list, true, allow";

describe("a service with rights on casbin_rule alone", () => {
  async function asService() {
    const world = await databaseAfter(FIRST, SECOND);
    const role = `service_${crypto.randomUUID().slice(0, 8)}`;
    await world.run(`CREATE ROLE ${role}; GRANT ALL ON casbin_rule, casbin_rule_id_seq TO ${role}`);
    const service = await connectionTo(world.url);
    await service.query(`SET ROLE ${role}`);
    return { ...world, role, service };
  }

  test("can write in every way, and servers follow", async () => {
    const { server, service } = await asService();
    for (const undo of [
      "UPDATE casbin_rule SET v5 = 'deny'; DELETE FROM casbin_rule WHERE id < 0",
      "DELETE FROM casbin_rule",
      "TRUNCATE casbin_rule",
    ]) {
      await service.query(`DELETE FROM casbin_rule; ${insertOf(GRANT)}`);
      expect(await lists(server)).toBe(true);
      await service.query(undo);
      expect(await lists(server)).toBe(false);
    }
  });

  test("cannot have its own tables or functions stand in for ours", async () => {
    const { server, service, run, role } = await asService();
    await run(`GRANT CREATE ON SCHEMA public TO ${role}`);
    await lists(server);
    await service.query(`
      CREATE TEMP TABLE grantline_head (id INT); CREATE TEMP TABLE grantline_change (id INT);
      CREATE FUNCTION public.to_jsonb(casbin_rule) RETURNS JSONB LANGUAGE plpgsql
        AS 'BEGIN RAISE EXCEPTION ''ran as %'', current_user; END';
      ${insertOf(GRANT)}; TRUNCATE casbin_rule; ${insertOf(GRANT)}`);
    expect(await lists(server)).toBe(true);
  });

  test("cannot use our functions to write or read the history", async () => {
    const { service, run, role, server } = await asService();
    await server.syncRoles("ann", "idp", [{ role: "staff" }]);
    await run("DELETE FROM casbin_rule");
    const attach = `CREATE TRIGGER t AFTER INSERT ON mine REFERENCING NEW TABLE AS new_rows
      FOR EACH STATEMENT EXECUTE FUNCTION grantline_record_changes()`;
    await service.query("CREATE TEMP TABLE mine (LIKE casbin_rule INCLUDING DEFAULTS)");
    for (const text of [attach, "SELECT grantline_open_revision()"])
      await expect(service.query(text)).rejects.toThrow("permission denied for function");

    // Some hosts grant this to every role by default.
    await run(`GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA public TO ${role}`);
    await expect(service.query("SELECT grantline_open_revision()")).rejects.toThrow("denied");
    await service.query(
      "CREATE TRIGGER r BEFORE INSERT ON mine FOR EACH ROW EXECUTE FUNCTION grantline_restore_source()",
    );
    const insert = `INSERT INTO mine (ptype, v0, v1, v2) VALUES ('g', 'user:ann', 'role:staff', '*') RETURNING source`;
    expect((await service.query(insert)).rows).toEqual([{ source: null }]);
    await service.query(attach);
    await expect(service.query(insert)).rejects.toThrow("casbin_rule alone");
  });
});

describe("a stock savePolicy", () => {
  async function withProvider() {
    const world = await databaseAfter(FIRST, SECOND);
    await world.change(allow("role:staff", "list", "docs"));
    const signIn = (...roles) =>
      world.server.syncRoles(
        "ann",
        "idp",
        roles.map((role) => ({ role })),
      );
    await signIn("staff");
    const stock = () => newEnforcer(newModelFromString(model), new PrismaAdapter(world.db));
    const sources = async () =>
      (await world.run("SELECT source FROM casbin_rule WHERE ptype = 'g'")).map((it) => it.source);
    return { ...world, signIn, stock, sources };
  }

  test("keeps every source and reason, so a provider can still take its role back", async () => {
    const { server, change, run, signIn, stock } = await withProvider();
    await change(deny("bob", "list", "docs", { reason: "On leave" }), member("bob", "staff"));
    await run(`${insertOf("p, user:bob, acme, docs/1, show, true, allow")};
      UPDATE casbin_rule SET source = 'share:user:ann' WHERE v2 = 'docs/1'`);
    const rows = () => run("SELECT v0, v2, source, reason FROM casbin_rule ORDER BY 1, 2");
    const before = await rows();
    for (let time = 0; time < 2; time++) await (await stock()).savePolicy();
    expect(await rows()).toEqual(before);
    await signIn();
    expect(await lists(server)).toBe(false);
  });

  test("from a stale copy does not make a revoked role permanent", async () => {
    const { server, signIn, stock } = await withProvider();
    const stale = await stock();
    await signIn();
    await stale.savePolicy();
    await signIn();
    expect(await lists(server)).toBe(false);
  });

  test("gives no source to a role that a person adds, then or at the next save", async () => {
    const { change, run, stock, sources } = await withProvider();
    await run("DELETE FROM casbin_rule WHERE ptype = 'g'");
    await change(member("ann", "staff"));
    expect(await sources()).toEqual([null]);
    await (await stock()).savePolicy();
    expect(await sources()).toEqual([null]);
  });

  test("is not assumed when SQL adds a role that the provider gave and took back", async () => {
    const { run, signIn, sources } = await withProvider();
    await signIn();
    await run(
      "INSERT INTO casbin_rule (ptype, v0, v1, v2) VALUES ('g', 'user:ann', 'role:staff', '*')",
    );
    expect(await sources()).toEqual([null]);
  });
});

describe.each([
  ["both migrations", [FIRST, SECOND]],
  ["the first migration alone", [FIRST]],
])("with %s, a deny in another layout", (_, scripts) => {
  test.each([
    "p, 10, bob, acme, docs, list, deny",
    "p, user:bob, Docs, list, acme, true, deny",
    "p, role:staff, LIST, docs, acme, true, deny",
  ])("is loaded once for every tenant: %s", async (row) => {
    const { db, server, run } = await databaseAfter(...scripts);
    const tenants = ["globex", row.split(", ")[2]];
    const cachedBy = async (instance) => {
      const counts = [];
      for (const tenant of tenants) {
        await lists(instance, "ann", tenant);
        counts.push((await instance.health()).cachedRows);
      }
      return counts;
    };
    expect(await cachedBy(server)).toEqual([0, 0]);
    await run(insertOf(row));
    await lists(server, "ann", "globex");
    expect(errors).toContainEqual(expect.stringContaining("Row 1 of casbin_rule is unreadable"));
    expect(await cachedBy(server)).toEqual([1, 1]);
    const fresh = createInstance({ db });
    expect(await cachedBy(fresh)).toEqual([1, 1]);
  });

  test("is not confused with the deny of a tenant that is named like a resource", async () => {
    const { server, change } = await databaseAfter(...scripts);
    const denial = deny("ann", "list", "docs", { tenant: "docs" });
    const both = async () => [await lists(server, "ann", "docs"), await lists(server)];
    await change(allow("ann", "list", "docs"), denial);
    expect(await both()).toEqual([false, true]);
    await change(removal(denial));
    expect(await both()).toEqual([true, true]);
  });
});

test("with the first migration alone, a server decides rightly and says once what to run", async () => {
  const { server, change, run } = await databaseAfter(FIRST);
  const grant = allow("ann", "list", "docs");
  await change(grant);
  expect(await lists(server)).toBe(true);
  await change(removal(grant));
  expect(await lists(server)).toBe(false);
  expect(errors).toEqual([expect.stringMatching(/migration is missing.*Run: grantline migrate/)]);

  await run(SECOND);
  await change(grant);
  expect(await lists(server)).toBe(true);
  // Release 0.1 refuses any other.
  expect(await run("SELECT format FROM grantline_head")).toEqual([{ format: 1 }]);
});
