import { model } from "@app/authz";
import { createMongoAbility, subject, type MongoAbility } from "@casl/ability";
import { defineCatalog, type Change, type Rule } from "grantline";
import { createGrantline } from "grantline/server";
import { createPermix } from "permix";
import { z } from "zod";
import { freshDatabase } from "../database.ts";
import { race, randomBelow, type Loop, type Result } from "../measure.ts";

const CASES = 1_024;
const USERS = ["u0", "u1", "u2", "u3"];
const RESOURCES = ["posts", "comments", "invoices", "teams", "reports"] as const;
const ACTIONS = ["list", "import", "export", "configure"] as const;

const resource = {
  record: z.object({ id: z.string(), ownerId: z.string() }),
  collection: ACTIONS,
  actions: ["show", "edit"],
} as const;
const catalog = defineCatalog({
  subject: z.object({ id: z.string() }),
  resources: {
    posts: resource,
    comments: resource,
    invoices: resource,
    teams: resource,
    reports: resource,
  },
});

type Grant = Pick<Rule, "action" | "resource" | "when" | "record">;

/** Each user's `access`, as a request would have it. */
async function accessesWith(grantsOf: (user: number) => Grant[]) {
  const { db } = await freshDatabase();
  const grantline = createGrantline({
    catalog,
    model,
    db,
    verify: false,
    users: { find: (ids) => Promise.resolve(ids.map((id) => ({ id }))) },
  });
  const changes = USERS.flatMap((user, at) =>
    grantsOf(at).map((grant): Change => ({
      type: "addRule",
      rule: { effect: "allow", to: { user }, ...grant },
    })),
  );
  await grantline.change(changes, { author: "bench" });
  return Promise.all(USERS.map(async (userId) => (await grantline.accessFor({ userId }))!));
}

export async function plain(): Promise<Result> {
  const grantsOf = (user: number) =>
    RESOURCES.flatMap((name, at) =>
      ACTIONS.filter((_, place) => (user + at + place) % 2 === 0).map((action) => ({
        action,
        resource: name,
      })),
    );
  const accesses = await accessesWith(grantsOf);
  const abilities = USERS.map((_, user) =>
    createMongoAbility(
      grantsOf(user).map(({ action, resource: name }) => ({ action, subject: name })),
    ),
  );
  const permixes = USERS.map((_, user) => {
    const permix = createPermix<Record<string, { action: string }>>();
    const has = (name: string, action: string): boolean =>
      grantsOf(user).some((it) => it.resource === name && it.action === action);
    permix.setup(
      Object.fromEntries(
        RESOURCES.map((name) => [
          name,
          Object.fromEntries(ACTIONS.map((action) => [action, has(name, action)])),
        ]),
      ),
    );
    return permix;
  });
  const below = randomBelow();
  const cases = Array.from({ length: CASES }, () => ({
    user: below(USERS.length),
    action: ACTIONS[below(ACTIONS.length)]!,
    name: RESOURCES[below(RESOURCES.length)]!,
  }));

  const { ours, casl, permix } = race(
    {
      ours(from, to) {
        let allowed = 0;
        for (let at = from; at < to; at++) {
          const { user, action, name } = cases[at % CASES]!;
          if (accesses[user]!.can(action, name)) allowed++;
        }
        return allowed;
      },
      casl(from, to) {
        let allowed = 0;
        for (let at = from; at < to; at++) {
          const { user, action, name } = cases[at % CASES]!;
          if (abilities[user]!.can(action, name)) allowed++;
        }
        return allowed;
      },
      permix(from, to) {
        let allowed = 0;
        for (let at = from; at < to; at++) {
          const { user, action, name } = cases[at % CASES]!;
          if (permixes[user]!.check(name, action)) allowed++;
        }
        return allowed;
      },
    },
    CASES,
  );
  const note = `CASL ${casl.value.toFixed(1)} ns, Permix ${permix.value.toFixed(1)} ns`;
  return { ours, peer: casl.value < permix.value ? casl : permix, unit: "ns", note };
}

async function onRecords(
  grantsOf: (user: number) => Grant[],
  conditionsOf: (user: number) => object,
): Promise<Result> {
  const accesses = await accessesWith(grantsOf);
  const abilities = USERS.map((_, user): MongoAbility =>
    createMongoAbility([{ action: "edit", subject: "posts", conditions: conditionsOf(user) }]),
  );
  const below = randomBelow();
  // CASL's records are marked with their type ahead.
  const cases = Array.from({ length: CASES }, () => ({
    user: below(USERS.length),
    post: subject("posts", { id: `post-${below(20_000)}`, ownerId: USERS[below(USERS.length)]! }),
  }));
  const ours: Loop = (from, to) => {
    let allowed = 0;
    for (let at = from; at < to; at++) {
      const { user, post } = cases[at % CASES]!;
      if (accesses[user]!.can("edit", "posts", post)) allowed++;
    }
    return allowed;
  };
  const peer: Loop = (from, to) => {
    let allowed = 0;
    for (let at = from; at < to; at++) {
      const { user, post } = cases[at % CASES]!;
      if (abilities[user]!.can("edit", post)) allowed++;
    }
    return allowed;
  };
  return { ...race({ ours, peer }, CASES), unit: "ns" };
}

export function owner(): Promise<Result> {
  return onRecords(
    () => [{ action: "edit", resource: "posts", when: "record.ownerId == user.id" }],
    (user) => ({ ownerId: USERS[user] }),
  );
}

export function shares(): Promise<Result> {
  const idsOf = (user: number): string[] =>
    Array.from({ length: 10_000 }, (_, at) => `post-${2 * at + (user % 2)}`);
  return onRecords(
    (user) => idsOf(user).map((record) => ({ action: "edit", resource: "posts", record })),
    (user) => ({ id: { $in: idsOf(user) } }),
  );
}
