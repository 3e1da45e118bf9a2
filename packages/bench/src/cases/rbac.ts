import { deepStrictEqual } from "node:assert";
import { setTimeout } from "node:timers/promises";
import { preparsePolicySet, statefulIsAuthorized } from "@cedar-policy/cedar-wasm/nodejs";
import { newEnforcer, newModelFromString, StringAdapter, type Enforcer } from "casbin";
import { compilePolicy } from "grantline/casbin";
import {
  figureOf,
  heapMegabytes,
  inTurns,
  race,
  randomBelow,
  single,
  timed,
  type Loop,
  type Result,
} from "../measure.ts";

type Request = [subject: string, object: string, action: string];

const CASES = 1_024;

function modelOf(matcher: string): string {
  return `[request_definition]\nr = sub, obj, act\n[policy_definition]\np = sub, obj, act\n[role_definition]\ng = _, _
[policy_effect]\ne = some(where (p.eft == allow))\n[matchers]\nm = ${matcher}`;
}

// Casbin's docs advise the cheap tests first, which is quicker than its own example's order.
const RBAC = modelOf("r.obj == p.obj && r.act == p.act && g(r.sub, p.sub)");

const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));
const tenth = (number: number): number => Math.floor(number / 10);

/** Casbin's own benchmark: one rule for each role, and ten users in each. */
function rbacPolicy(roles: number): string {
  return [
    ...times(roles, (at) => `p, group${at}, data${tenth(at)}, read`),
    ...times(10 * roles, (at) => `g, user${at}, group${tenth(at)}`),
  ].join("\n");
}

/** Half are allowed. */
function requestOf(user: number, at: number): Request {
  return [
    `user${user}`,
    `data${tenth(tenth(user)) + Number(at % 4 === 1)}`,
    at % 4 === 3 ? "write" : "read",
  ];
}

function requestsAmong(roles: number): Request[] {
  const below = randomBelow();
  return times(CASES, (at) => requestOf(below(10 * roles), at));
}

const stock = (model: string, csv: string): Promise<Enforcer> =>
  newEnforcer(newModelFromString(model), new StringAdapter(csv));

function ourLoop(model: string, csv: string, requests: Request[]): Loop {
  const policy = compilePolicy(model, csv);
  return (from, to) => {
    let allowed = 0;
    for (let at = from; at < to; at++) {
      const request = requests[at % CASES]!;
      if (policy.enforce(request[0], request[1], request[2])) allowed++;
    }
    return allowed;
  };
}

async function againstCasbin(
  model: string,
  csv: string,
  requests: Request[],
  agreeOn: number,
): Promise<Result> {
  const casbin = await stock(model, csv);
  const peer: Loop = (from, to) =>
    times(to - from, (at) => casbin.enforceSync(...requests[(from + at) % CASES]!)).filter(Boolean)
      .length;
  return { ...race({ ours: ourLoop(model, csv, requests), peer }, agreeOn), unit: "ns" };
}

export const small = (): Promise<Result> =>
  againstCasbin(RBAC, rbacPolicy(100), requestsAmong(100), CASES);
export const large = (): Promise<Result> =>
  againstCasbin(RBAC, rbacPolicy(10_000), requestsAmong(10_000), 128);

export async function cold(): Promise<Result> {
  const csv = rbacPolicy(10_000);
  const [policy, casbin] = [compilePolicy(RBAC, csv), await stock(RBAC, csv)];
  // 7,919 is prime, so no user comes twice.
  const requests = times(100_000, (at) => requestOf((at * 7_919) % 100_000, at));
  const last = requests.slice(-64);
  deepStrictEqual(
    last.map((it) => policy.enforce(...it)),
    last.map((it) => casbin.enforceSync(...it)),
  );
  const each =
    (count: number, enforce: (...request: Request) => boolean) => async (round: number) => {
      const batch = requests.slice(round * count, (round + 1) * count);
      return ((await timed(() => batch.forEach((it) => enforce(...it)))) * 1e6) / count;
    };
  const { ours, peer } = await inTurns(
    { ours: each(5_000, policy.enforce), peer: each(8, (...it) => casbin.enforceSync(...it)) },
    15,
    2,
  );
  return { ours: figureOf(ours), peer: figureOf(peer), unit: "ns" };
}

/** Twenty roles with a thousand routes each, so that no subject's rules are few enough to keep. */
export function restPatterns(): Promise<Result> {
  const model = modelOf("r.act == p.act && g(r.sub, p.sub) && keyMatch2(r.obj, p.obj)");
  const rules = times(20_000, (at) => `p, group${at % 20}, /api/things${at}/:id/parts/:part, GET`);
  const csv = [...rules, ...times(200, (at) => `g, user${at}, group${at % 20}`)].join("\n");
  const below = randomBelow();
  const requests = times(CASES, (at): Request => {
    const rule = below(20_000);
    return [
      `user${(rule + Number(at % 4 === 1)) % 200}`,
      `/api/things${rule}/${at}/parts${at % 4 === 3 ? "" : "/7"}`,
      "GET",
    ];
  });
  return againstCasbin(model, csv, requests, 64);
}

export function cedar(): Result {
  const requests = requestsAmong(100);
  const rule = (at: number): string =>
    `permit(principal in Group::"group${at}", action == Action::"read", resource == Data::"data${tenth(at)}");`;
  preparsePolicySet("rbac", { staticPolicies: times(100, rule).join("\n") });
  // It is given only the one user's entity, and the policies parsed ahead.
  const calls = requests.map(([user, object, action]) => {
    const principal = { type: "User", id: user };
    const parents = [{ type: "Group", id: `group${tenth(Number(user.slice(4)))}` }];
    const entities = [{ uid: principal, attrs: {}, parents }];
    return {
      principal,
      entities,
      action: { type: "Action", id: action },
      resource: { type: "Data", id: object },
      context: {},
      preparsedPolicySetId: "rbac",
    };
  });
  const isAllowed = (at: number): boolean => {
    const answer = statefulIsAuthorized(calls[at % CASES]!);
    return answer.type === "success" && answer.response.decision === "allow";
  };
  const peer: Loop = (from, to) =>
    times(to - from, (at) => isAllowed(from + at)).filter(Boolean).length;
  return { ...race({ ours: ourLoop(RBAC, rbacPolicy(100), requests), peer }, CASES), unit: "ns" };
}

/** Ours is the most that it holds while each of the 100,000 users makes a check. Casbin caches nothing. */
export async function heap(): Promise<Result> {
  const growth = async (
    load: (csv: string) => Promise<(...request: Request) => boolean>,
    users: number,
  ): Promise<number> => {
    // V8's compiler can hold on to the last contestant for a moment, which would count against this one's growth.
    await setTimeout(1_000);
    const before = heapMegabytes();
    const enforce = await load(rbacPolicy(10_000));
    let most = 0;
    for (let user = 0; user < users; user++) {
      if (user % 2_000 === 0) most = Math.max(most, heapMegabytes() - before);
      deepStrictEqual(
        [enforce(...requestOf(user, 0)), enforce(...requestOf(user, 1))],
        [true, false],
      );
    }
    return most;
  };
  const ours = await growth((csv) => Promise.resolve(compilePolicy(RBAC, csv).enforce), 100_000);
  const peer = await growth((csv) => stock(RBAC, csv).then((it) => it.enforceSync.bind(it)), 1);
  return { ours: single(ours), peer: single(peer), unit: "MB" };
}
