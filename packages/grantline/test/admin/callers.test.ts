// The admin router on audiences, visitors, keys and service accounts.
import { initTRPC } from "@trpc/server";
import { createAdminRouter, createGuards } from "grantline/trpc";
import { beforeEach, describe, expect, test } from "vitest";
import { impactIn, sentences, stage, upload } from "../fixture/admin.ts";
import {
  accessOf,
  ACME,
  add,
  apply,
  db,
  errors,
  grantline,
  publish,
  refusal,
  rulesOf,
  seat,
  user,
  visitor,
} from "../fixture/hub/app.ts";

const LINK = "cccccccc-0000-4000-8000-000000000003";
const TOKEN = "the-docs-own-token";
const HASH = "the-hash-of-a-password";

const people = {
  search: async () => [],
  byIds: async (ids) => ids.map((id) => ({ id, name: id.toUpperCase() })),
};
const router = createAdminRouter(
  createGuards(grantline, (ctx) => ctx.identity),
  { people },
);
const admin = initTRPC.create().createCallerFactory(router)({ identity: user("ann") });

const inAcme = (define) =>
  rulesOf(define).map((change) => ({ ...change, rule: { ...change.rule, tenant: ACME } }));
const serviceHas = (service, role) => ({
  type: "addMember",
  membership: { member: { service }, role, tenant: ACME },
});
const byToken = { when: ({ record, context }) => record.token.eq(context.token) };
const byLink = {
  when: ({ record, context }) =>
    record.links.some((link) =>
      link.id.eq(context.link).and(link.blockedEmails.has(context.email).not()),
    ),
};
const docsIn = ({ resources }) =>
  Object.fromEntries(
    (resources.items ?? resources)
      .find(({ name }) => name === "docs")
      .actions.map((action) => [action.name, action]),
  );

let question;
beforeEach(async () => {
  await publish(({ role }) => {
    role("viewer").allow("show", "docs");
    role("editor").is("viewer").allow("edit", "docs");
    role("owner").allow("*", "*");
  });
  await seat("ann", "OWNER");
  await seat("bob", "EDITOR");
  const links = { create: { id: LINK, passwordHash: HASH, blockedEmails: ["mal@example.com"] } };
  const doc = await add("doc", "plan", { token: TOKEN, links });
  question = { resource: "docs", action: "show", record: String(doc.id) };
});

test("the matrix has a cell for each audience, and a role's cell names the one that it comes from", async () => {
  await publish(({ anyone, members, signedIn }) => {
    members().allow("list", "docs");
    signedIn().allow("create", "docs");
    anyone().allow("show", "docs", byToken);
  });
  const matrix = await admin.matrix({ search: "viewer" });
  const { list, create, show } = docsIn(matrix);
  expect(matrix.audiences).toEqual(["members", "signedIn", "anyone"]);
  expect([list, create, show].map((it) => it.audienceCells.map(({ state }) => state))).toEqual([
    ["allowed", "none", "none"],
    ["allowed", "allowed", "none"],
    ["conditional", "conditional", "conditional"],
  ]);
  expect([list, create, show].map(({ cells }) => cells[0].fromAudiences)).toEqual([
    ["members"],
    ["signedIn"],
    undefined,
  ]);
  const cell = await admin.cell({ audience: "anyone", resource: "docs", action: "show" });
  expect(sentences(cell.rules)).toEqual([
    "Anyone can see docs where the token is the request’s token",
  ]);
});

describe("Why? and View as", () => {
  test("tell a member, an outsider, a visitor and a service account apart", async () => {
    await publish(({ members, signedIn }) => {
      members().allow("list", "docs");
      signedIn().allow("create", "docs");
    });
    await apply(serviceHas("sync", "viewer"));
    await db.keyGrant.create({ data: { keyId: "k1", teamId: ACME, level: "WRITE" } });
    for (const [caller, expected] of [
      [{ user: "bob" }, ["list", "create", "show", "edit"]],
      [{ user: "cy" }, ["create"]],
      [{ visitor: true }, []],
      [{ service: "sync" }, ["show"]],
      [{ service: "k1" }, ["show", "edit"]],
      [{ service: "bob" }, []],
    ]) {
      const viewed = docsIn(await admin.viewAs(caller));
      for (const action of ["list", "create", "show", "edit"]) {
        const record = ["show", "edit"].includes(action) ? question.record : undefined;
        const { allowed } = await admin.why({ ...caller, ...question, action, record });
        const isExpected = expected.includes(action);
        expect
          .soft([allowed, viewed[action].state === "allowed"], JSON.stringify([caller, action]))
          .toEqual([isExpected, isExpected]);
      }
    }
    await expect(admin.viewAs({ user: "bob", visitor: true })).rejects.toMatchObject(
      refusal("BAD_REQUEST"),
    );
  });

  test("narrow a caller to their scopes, and say so", async () => {
    const key = { user: "bob", scopes: ["docs.show", "docs.delete"] };
    const { show, edit, delete: remove } = docsIn(await admin.viewAs(key));
    expect([show, edit, remove].map((it) => [it.state, it.isOutOfScope])).toEqual([
      ["allowed", undefined],
      ["none", true],
      ["none", undefined],
    ]);
    expect((await admin.why({ ...key, ...question })).allowed).toBe(true);
    expect(await admin.why({ ...key, ...question, action: "edit" })).toMatchObject({
      allowed: false,
      isOutOfScope: true,
    });
  });

  test.each([
    [{ link: LINK, email: "eve@example.com" }, true],
    [{ link: LINK, email: "mal@example.com" }, false],
    [{ link: LINK }, false],
    [{ link: "no uuid", email: "eve@example.com" }, false],
    [{}, false],
  ])("read the context inside `some`: %o", async (context, allowed) => {
    await publish(({ anyone }) => anyone().allow("show", "docs", byLink));
    const answer = await admin.whyWithContext({ visitor: true, context, ...question });
    expect([answer.allowed, answer.rules[0].applies]).toEqual([allowed, allowed]);
    expect(errors).toEqual([]);
  });

  test("View as follows the context and the tenant's facts", async () => {
    await publish(({ members }) => {
      members()
        .allow("delete", "docs", { when: ({ context }) => context.secondFactor.eq(true) })
        .allow("list", "docs", { when: ({ tenant }) => tenant.plan.eq("pro") });
    });
    const states = async (context) => {
      const docs = docsIn(await admin.viewAsWithContext({ user: "bob", context }));
      return [docs.delete.state, docs.list.state];
    };
    expect(await states({ secondFactor: true })).toEqual(["allowed", "allowed"]);
    await db.team.update({ where: { id: ACME }, data: { plan: "free" } });
    expect(await states({})).toEqual(["none", "none"]);
  });
});

test("no answer holds a context value or a secret column", async () => {
  await publish(({ anyone }) => {
    anyone()
      .allow("show", "docs", byToken)
      .allow("show", "docs", byLink)
      .allow("show", "docs", {
        when: ({ record, context }) =>
          record.links.some((link) => link.passwordHash.eq(context.token)),
      });
  });
  const email = "eve@example.com";
  const answers = [
    await admin.whoCan(question),
    await admin.records({ resource: "docs", search: "" }),
  ];
  for (const token of [TOKEN, HASH, "a-guess"]) {
    const caller = { visitor: true, context: { token, email, link: "a-guessed-link" } };
    const answer = await admin.whyWithContext({ ...caller, ...question });
    expect(answer.allowed).toBe(token !== "a-guess");
    answers.push(answer, await admin.viewAsWithContext(caller));
  }
  const context = { email: "a-guess" };
  const error = await admin.viewAsWithContext({ visitor: true, context }).catch((it) => it);
  expect(error.message).toContain('"email" is not what the catalog declares');
  answers.push(error.message, await admin.decisions({}));
  for (const secret of [TOKEN, HASH, "a-guess", email])
    expect(JSON.stringify(answers)).not.toContain(secret);
});

test("a chain through `can` names the context, and does not quote it", async () => {
  await publish(({ anyone }) =>
    anyone()
      .allow("show", "docs", { when: ({ record }) => record.can("edit") })
      .allow("edit", "docs", {
        when: ({ record, context }) => record.links.some((it) => it.id.eq(context.link)),
      }),
  );
  const answer = await admin.whyWithContext({
    visitor: true,
    context: { link: LINK },
    ...question,
  });
  expect(answer.rules[0].parts[0].chain.remarks).toEqual([
    expect.stringMatching(/^Found: .* the request’s link\.$/),
  ]);
});

test("Who can? lists members and service accounts, and the rules that are open to others", async () => {
  await seat("cy", "VIEWER");
  await publish(({ anyone, members }) => {
    members().allow("list", "docs");
    anyone().allow("edit", "docs", byToken);
  });
  await apply(serviceHas("sync", "editor"), serviceHas("reader", "viewer"));
  await db.keyGrant.create({ data: { keyId: "k1", teamId: ACME, level: "WRITE" } });
  const idsOf = ({ items }) => items.map(({ id }) => id);

  const editors = await admin.whoCan({ ...question, action: "edit" });
  expect([idsOf(editors), idsOf(editors.services)]).toEqual([
    ["ann", "bob"],
    ["k1", "sync"],
  ]);
  expect(editors.services.items[1]).toMatchObject({
    name: "The service account “sync”",
    path: [{ role: "editor" }],
  });
  expect(editors.openTo.map(({ rule }) => rule.to.audience)).toEqual(["anyone"]);

  const listers = await admin.whoCan({ resource: "docs", action: "list" });
  expect([idsOf(listers), listers.openTo]).toEqual([["ann", "bob", "cy"], undefined]);
});

describe("the review", () => {
  test("names a service account, which gets nothing from a rule for members", async () => {
    await publish(({ members }) => members().allow("show", "rooms"));
    const joins = {
      type: "addMember",
      membership: { member: { user: "cy" }, role: "viewer", tenant: ACME },
    };
    await admin.stage({ changes: [serviceHas("sync", "viewer"), joins] });
    const review = await admin.review();
    expect(impactIn(review).sort()).toEqual([
      [`CY in ${ACME}`, "+ see rooms 0", "+ see docs 1"],
      [`The service account “sync” in ${ACME}`, "+ see docs 1"],
    ]);
    expect(review.impact.groups.flatMap(({ people }) => people.map(({ id }) => id)).sort()).toEqual(
      ["cy", "service:sync"],
    );
  });

  test("says what a draft opens and closes, though no member gains or loses", async () => {
    await apply(inAcme(({ signedIn }) => signedIn().allow("show", "docs")));
    const [{ id }] = (await admin.rules({})).items;
    await stage(admin, { type: "removeRow", id });
    await stage(admin, ...inAcme(({ anyone }) => anyone().allow("edit", "docs", byToken)));
    const { impact } = await admin.review();
    expect(impact.affected).toBe(0);
    expect(impact.openings.map(({ isGain, text }) => [isGain, text])).toEqual([
      [true, "Anyone, without signing in, can edit some docs"],
      [false, "Everyone signed in, member or not, can no longer see all docs"],
    ]);
  });

  test("says all, where some records were open before and the rest are now", async () => {
    await apply(inAcme(({ anyone }) => anyone().allow("show", "docs", byToken)));
    await stage(admin, ...inAcme(({ anyone }) => anyone().allow("show", "docs")));
    expect((await admin.review()).impact.openings.map(({ text }) => text)).toEqual([
      "Anyone, without signing in, can see all docs",
    ]);
  });

  test("must be read again if someone else's change widens what it opens", async () => {
    const [deny] = inAcme(({ anyone }) =>
      anyone().deny("show", "docs", { when: ({ record }) => record.name.eq("private") }),
    );
    await apply(deny);
    await stage(admin, ...inAcme(({ signedIn }) => signedIn().allow("show", "docs")));
    const { version, revision, impact } = await admin.review();
    await apply({ ...deny, type: "removeRule" });
    await expect(
      admin.publish({ version, reviewed: { revision, digest: impact.digest } }),
    ).rejects.toMatchObject(refusal("CONFLICT"));
    expect((await admin.review()).impact.openings[0].text).toContain("can see all docs");
  });

  test("takes conditions on the context and the tenant", async () => {
    await stage(
      admin,
      ...inAcme(({ role }) => {
        role("editor")
          .allow("delete", "docs", byLink)
          .allow("share", "docs", byToken)
          .allow("show", "rooms", { when: ({ tenant }) => tenant.rooms.lt(tenant.maxRooms) });
      }),
    );
    const { impact, refusal: refused } = await admin.review();
    expect([refused, impact.openings, errors]).toEqual([null, undefined, []]);
    expect(impactIn({ impact })).toEqual([
      [
        `BOB in ${ACME}`,
        ...["see rooms", "delete docs", "share docs"].map((it) =>
          expect.stringContaining(`+ ${it}`),
        ),
      ],
    ]);
  });
});

test("Decisions names a key with its owner, a service account and a visitor", async () => {
  await apply(serviceHas("sync", "viewer"));
  await publish(({ anyone }) => anyone().allow("show", "docs", byToken));
  const key = user("bob", { via: "key-1", scopes: ["docs.show"] });
  for (const identity of [key, { service: "sync", tenant: ACME }, visitor()]) {
    const access = await accessOf(identity);
    await expect(access.db.room.create({ data: { name: "new" } })).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
  }
  const { items } = await admin.decisions({ resource: "rooms" });
  expect(items.map(({ name, via }) => [name, via]).sort()).toEqual([
    ["A visitor", undefined],
    ["BOB", "key-1"],
    ["The service account “sync”", "sync"],
  ]);
});

test("importing an export of audiences and service accounts changes nothing", async () => {
  await apply(
    serviceHas("night sync", "viewer"),
    inAcme(({ anyone, members, signedIn, service }) => {
      anyone().allow("show", "docs", byLink).deny("delete", "docs", byToken);
      signedIn().allow("create", "docs", { when: ({ tenant }) => tenant.plan.ne("free") });
      members().allow("list", "docs");
      service("night sync").allow("edit", "docs");
    }),
  );
  const { csv } = await admin.exportPolicy({ everywhere: false });
  for (const subject of ["*:anyone", "*:signedIn", "*:members", "service:night%20sync"])
    expect(csv).toContain(subject);
  expect(await upload(admin, csv, { replace: true })).toMatchObject({ changed: 0 });
  expect((await admin.overview()).draftSize).toBe(0);
});
