import { beforeEach, expect, test } from "vitest";
import {
  accessOf,
  ACME,
  add,
  apply,
  db,
  publish,
  refusal,
  removal,
  rulesOf,
  seat,
  user,
} from "../../../fixture/hub/app.ts";
import { allowed } from "../../../fixture/hub/parties.ts";

const HERE = { tenant: ACME };
const TOO_HIGH = "You cannot grant what you do not hold";
const isFree = ({ tenant }) => tenant.plan.eq("free");

/** A change by Ann, who manages Acme's policy and holds a little besides. */
const change = async (changes, context) =>
  (await accessOf(user("ann", { context }))).change(
    typeof changes === "function" ? rulesOf(changes) : changes,
  );

beforeEach(async () => {
  await publish(({ role }) =>
    role("editor")
      .allow("*", "policy")
      .allow("*", "rooms")
      .allow("*", "seats")
      .allow("show", "users"),
  );
  await seat("ann", "EDITOR");
});

test("only someone who holds an action opens it, to the public or by a token", async () => {
  const byToken = { ...HERE, when: ({ record, context }) => record.name.eq(context.token) };
  for (const audience of ["members", "signedIn", "anyone"]) {
    await expect(change((to) => to[audience]().allow("show", "docs", HERE))).rejects.toThrow(
      TOO_HIGH,
    );
    await change((to) => to[audience]().allow("show", "rooms", byToken));
  }
  await expect(change(({ anyone }) => anyone().allow("show", "docs", byToken))).rejects.toThrow(
    TOO_HIGH,
  );
  await expect(change(({ anyone }) => anyone().allow("show", "rooms"))).rejects.toThrow(
    "for every tenant",
  );
});

test("a related row's secret is compared with what a request presents, and in no other way", async () => {
  await publish(({ role }) => role("editor").allow("*", "docs").allow("*", "links"));
  const grant = (test) => {
    const when = ({ record, context }) => record.links.some((link) => test(link, context));
    return change(({ anyone }) => anyone().allow("show", "docs", { ...HERE, when }));
  };
  for (const test of [
    (link) => link.passwordHash.eq("guess"),
    (link) => link.passwordHash.eq(link.name),
    (link, context) => link.passwordHash.in(context.tokens),
  ])
    await expect(grant(test)).rejects.toThrow("may not see: the field passwordHash of links");
  await grant((link, context) => link.passwordHash.eq(context.token));
});

test("a field that is hidden from the author is no secret to present", async () => {
  await publish(({ role }) =>
    role("editor")
      .allow("*", "surveys")
      .allow("*", "responses")
      .deny("show", "surveys", { fields: ["notes"] }),
  );
  const when = ({ record, context }) => record.survey.notes.eq(context.token);
  await expect(
    change(({ anyone }) => anyone().allow("show", "responses", { ...HERE, when })),
  ).rejects.toThrow("may not see: the field notes of surveys");
});

test("what a plan gives now cannot be granted for good", async () => {
  const whilePaid = { ...HERE, when: (it) => isFree(it).not() };
  await publish(({ role }) => role("editor").allow("list", "docs", whilePaid));
  await expect(change(({ user }) => user("bob").allow("list", "docs", HERE))).rejects.toThrow(
    TOO_HIGH,
  );
  await change(({ user }) => user("bob").allow("list", "docs", whilePaid));
});

test("nor can it be shared for good", async () => {
  const room = await add("room", "hall");
  await publish(({ role }) => role("editor").deny("edit", "rooms", { when: isFree }));
  const to = { user: "bob" };
  await (await accessOf(user("ann"))).share("rooms", room.id, { action: ["show", "edit"], to });
  expect(await allowed(user("bob"), "edit", "rooms")).toEqual(["hall"]);
  await db.team.updateMany({ data: { plan: "free" } });
  expect(await allowed(user("bob"), "edit", "rooms")).toEqual([]);
});

test("the platform's gate for anyone keeps no manager from granting, since it binds all alike", async () => {
  await publish(({ anyone }) => anyone().deny("create", "rooms", { when: isFree }));
  await change(({ role }) => role("viewer").allow("create", "rooms", HERE));
});

test.each([
  ["members", ({ user }) => user("bob").allow("create", "rooms", HERE)],
  ["members", ({ signedIn }) => signedIn().allow("create", "rooms", HERE)],
  ["signedIn", ({ anyone }) => anyone().allow("create", "rooms", HERE)],
  ["signedIn", ({ service }) => service("k").is("editor", HERE)],
  ["signedIn", ({ role }) => role("viewer").allow("create", "rooms", HERE)],
])("its gate for %s cannot be got round through those outside: %#", async (audience, grant) => {
  await publish((to) => to[audience]().deny("create", "rooms", { when: isFree }));
  await expect(change(grant)).rejects.toThrow(TOO_HIGH);
  await change(({ user }) => user("cy").is("editor", HERE));
  await (await accessOf(user("ann"))).db.seat.create({ data: { userId: "di", role: "EDITOR" } });
});

test("nor can a deny that reads the user, through someone whom it spares", async () => {
  await db.user.update({ where: { id: "ann" }, data: { region: "abroad" } });
  const when = ({ user }) => user.region.eq("abroad");
  await publish(({ signedIn }) => signedIn().deny("create", "rooms", { when }));
  await expect(change(({ user }) => user("bob").is("editor", HERE))).rejects.toThrow(TOO_HIGH);
  const { seat: seats } = (await accessOf(user("ann"))).db;
  await expect(seats.create({ data: { userId: "bob", role: "EDITOR" } })).rejects.toThrow(TOO_HIGH);
});

test("a manager lifts their tenant's own deny for everyone, as far as they are allowed", async () => {
  const [rooms, docs] = ["rooms", "docs"].map((name) =>
    rulesOf(({ members }) => members().deny("delete", name, HERE)),
  );
  await change([...rooms, ...docs]);
  await change(rooms.map(removal));
  await expect(change(docs.map(removal))).rejects.toThrow(TOO_HIGH);
});

test("a new member gains what members may do, so one who lacks that cannot add them", async () => {
  await publish(({ members, user }) => {
    members().allow("show", "docs");
    user("ann").deny("show", "docs");
  });
  await expect(change(({ user }) => user("bob").is("viewer", HERE))).rejects.toThrow(TOO_HIGH);
  const { seat: seats } = (await accessOf(user("ann"))).db;
  await expect(seats.create({ data: { userId: "bob", role: "VIEWER" } })).rejects.toThrow(TOO_HIGH);
});

test("a member's rule about their own records keeps nobody from seating or unseating another", async () => {
  const when = ({ record, user }) => record.ownerId.eq(user.id);
  await publish(({ members, signedIn }) => {
    members().allow("edit", "docs", { when }).deny("delete", "surveys");
    signedIn().allow("delete", "surveys");
  });
  const { seat: seats } = (await accessOf(user("ann"))).db;
  await seats.create({ data: { userId: "bob", role: "VIEWER" } });
  expect(await seats.deleteMany({ where: { userId: "bob" } })).toEqual({ count: 1 });
});

test("taking away a role lifts its deny, where a rule for everyone then allows", async () => {
  const banned = rulesOf(({ user }) => user("bob").is("banned", HERE));
  await apply(banned);
  await publish(({ role, signedIn, user }) => {
    role("banned").deny("show", "docs");
    signedIn().allow("show", "docs");
    user("ann").deny("show", "docs");
  });
  await expect(change(banned.map(removal))).rejects.toThrow(TOO_HIGH);
});

test("a rule for everyone counts in what follows through `can`", async () => {
  await publish(({ anyone, role }) => {
    anyone().allow("show", "responses", { when: ({ record }) => record.survey.can("show") });
    role("editor").allow("show", "surveys").deny("show", "responses");
  });
  await expect(change(({ user }) => user("bob").allow("show", "surveys", HERE))).rejects.toThrow(
    TOO_HIGH,
  );
});

test("a deny for everyone cannot lock the managers out, but may ask for a second factor", async () => {
  await expect(change(({ members }) => members().deny("*", "*", HERE))).rejects.toMatchObject(
    refusal("CONFLICT", "nobody who can manage"),
  );
  const when = ({ context }) => context.secondFactor.ne(true);
  await change(({ members }) => members().deny("manage", "policy", { ...HERE, when }));
  const grant = ({ user }) => user("bob").allow("show", "rooms", HERE);
  await expect(change(grant)).rejects.toMatchObject(refusal("FORBIDDEN"));
  await change(grant, { secondFactor: true });
});

test("a share is with a user or a role, and never of a personal record", async () => {
  const room = await add("room", "hall");
  const ann = await accessOf(user("ann"));
  await expect(
    ann.share("rooms", room.id, { action: "show", to: { audience: "anyone" } }),
  ).rejects.toThrow("Share with a user or a role");
  await publish(({ signedIn }) => signedIn().allow("*", "sites"));
  const site = await db.site.create({ data: { name: "own", userId: "ann" } });
  const alone = await accessOf({ userId: "ann" });
  await expect(
    alone.share("sites", site.id, { action: "show", to: { user: "bob" } }),
  ).rejects.toThrow("personal record");
});

test("an invitee, who is no member yet, accepts their own seat", async () => {
  await seat("bob", "VIEWER", { isAccepted: false });
  await seat("cy", "VIEWER", { isAccepted: false });
  await publish(({ signedIn }) => {
    const when = ({ record, user }) => record.userId.eq(user.id);
    signedIn()
      .allow("show", "seats", { when })
      .allow("accept", "seats", { when, fields: ["isAccepted"] });
  });
  const { seat: seats } = (await accessOf(user("bob"))).db;
  await seats.updateMany({ data: { isAccepted: true }, action: "accept" });
  expect((await accessOf(user("bob"))).roles()).toEqual(["viewer"]);
  expect((await accessOf(user("cy"))).roles()).toEqual([]);
});
