// @vitest-environment jsdom
import { act, cleanup, render } from "@testing-library/react";
import { createAuthorizer, keepLive } from "grantline/client";
import { LiveAccessProvider, useCan } from "grantline/react";
import { useEffect } from "react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { accessOf, allow, apply, db, removal, T0 } from "../fixture/app.ts";

const grant = allow("ann", "list", "docs", { when: "user.level == null" });
const snapshot = async (userId = "ann") =>
  JSON.parse(JSON.stringify((await accessOf(userId)).snapshot()));
const wait = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds));

let granted, revoked, mounts;

beforeEach(async () => {
  mounts = 0;
  await apply(grant, allow("ann", "view", "policy"));
  granted = await snapshot();
  await apply(removal(grant));
  revoked = await snapshot();
  // jsdom has no locks. This tab always gets one.
  navigator.locks = { request: async (_name, _options, work) => work() };
});

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  delete navigator.locks;
});

const countMount = () => void mounts++;

function Lists() {
  useEffect(countMount, []);
  return String(useCan("list", "docs"));
}

/** A page whose server is the test, so that answers can come late and out of order. */
async function open(initial) {
  vi.useFakeTimers({
    toFake: ["Date", "setTimeout", "clearTimeout", "setInterval", "clearInterval"],
  });
  const page = { polls: [], streams: [], onChange: vi.fn(), onSessionEnd: vi.fn() };
  const client = {
    snapshot: {
      query: () => new Promise((resolve, reject) => page.polls.push({ resolve, reject })),
    },
    watch: { subscribe: (_, handlers) => (page.streams.push(handlers), { unsubscribe() {} }) },
  };
  const tree = (given) => (
    <LiveAccessProvider
      snapshot={given}
      now={T0}
      client={client}
      onChange={page.onChange}
      onSessionEnd={page.onSessionEnd}
    >
      <Lists />
    </LiveAccessProvider>
  );
  const { container, rerender } = render(tree(initial));
  await wait(100);
  return Object.assign(page, {
    lists: () => container.textContent === "true",
    render: (given) => rerender(tree(given)),
    push: (given) => act(() => page.streams.at(-1).onData({ tenant: "acme", snapshot: given })),
    answer: (given) => act(async () => page.polls.shift().resolve(given)),
  });
}

test("it takes a newer snapshot, and never an older one from the stream or a late render", async () => {
  const page = await open(granted);
  page.push(revoked);
  expect([page.lists(), page.onChange.mock.calls.length]).toEqual([false, 1]);
  page.push(granted);
  page.render({ ...granted });
  expect(page.lists()).toBe(false);
  await page.answer(revoked);
  expect([page.lists(), page.onChange.mock.calls.length]).toEqual([false, 1]);
});

test("a render that the stream has overtaken causes no poll", async () => {
  const page = await open(granted);
  page.push(revoked);
  page.render({ ...granted });
  await wait(1_000);
  expect([page.lists(), page.polls.length]).toEqual([false, 0]);
});

test("a poll that is overtaken by the stream does not undo it", async () => {
  const page = await open(granted);
  await wait(5_500);
  page.push(revoked);
  await page.answer(granted);
  expect([page.lists(), page.onSessionEnd.mock.calls.length]).toEqual([false, 0]);
});

test("between two snapshots of one revision, a fresh question decides", async () => {
  await apply(grant);
  const before = await snapshot();
  await db.person.update({ where: { id: "ann" }, data: { level: 1 } });
  const after = await snapshot();
  const page = await open(before);
  page.push(after);
  await page.answer(after);
  expect(page.lists()).toBe(false);
  page.push(before);
  expect(page.lists()).toBe(false);
});

test("it does not poll while the stream speaks, and after sleep it polls and connects again", async () => {
  const page = await open(granted);
  for (let beat = 0; beat < 6; beat++) {
    page.push(undefined);
    await wait(5_000);
  }
  expect([page.polls.length, page.streams.length]).toEqual([0, 1]);
  vi.setSystemTime(Date.now() + 3_600_000);
  await wait(500);
  await page.answer(revoked);
  expect([page.lists(), page.streams.length]).toEqual([false, 2]);
});

test("with no locks it polls, through failures too", async () => {
  delete navigator.locks;
  const page = await open(granted);
  await act(async () => page.polls.shift().reject(new Error("offline")));
  expect(page.lists()).toBe(true);
  await wait(5_500);
  await page.answer(revoked);
  expect([page.lists(), page.streams.length]).toEqual([false, 0]);
});

test.each([
  ["no session", (poll) => poll.reject({ data: { code: "UNAUTHORIZED" } })],
  ["another user", (poll) => poll.resolve({ ...granted, user: "bob" })],
  ["a database that was restored", (poll) => poll.resolve({ ...granted, revision: 0 })],
])("on %s it denies everything and says so", async (_, reply) => {
  const page = await open(granted);
  await wait(5_500);
  await act(async () => reply(page.polls.shift()));
  page.render({ ...revoked, actions: granted.actions });
  expect([page.lists(), page.onSessionEnd.mock.calls.length]).toEqual([false, 1]);
});

test("an expiry counts as a change, once", async () => {
  await apply(allow("ann", "list", "docs", { until: new Date(T0 + 3_000) }));
  const page = await open(await snapshot());
  await wait(2_500);
  expect([page.lists(), page.onChange.mock.calls.length]).toEqual([true, 0]);
  await wait(2_000);
  expect([page.lists(), page.onChange.mock.calls.length]).toEqual([false, 1]);
});

test("keepLive gives an authorizer each new snapshot, and signs it out with the session", async () => {
  vi.useFakeTimers({
    toFake: ["Date", "setTimeout", "clearTimeout", "setInterval", "clearInterval"],
  });
  let stream;
  const client = {
    snapshot: { query: () => Promise.reject({ data: { code: "UNAUTHORIZED" } }) },
    watch: { subscribe: (_, handlers) => ((stream = handlers), { unsubscribe() {} }) },
  };
  const authorizer = createAuthorizer(Promise.resolve(granted), { user: "ann" });
  keepLive(authorizer, client);
  await wait(100);
  expect(authorizer.can.list("docs")).toBe(true);
  stream.onData({ tenant: "acme", snapshot: revoked });
  expect([authorizer.can.list("docs"), authorizer.can.view("policy")]).toEqual([false, true]);
  await wait(20_000);
  expect([authorizer.status, authorizer.can.view("policy")]).toEqual(["signed-out", false]);
});

test("given no snapshot, it denies until it has fetched one, and keeps what it has rendered", async () => {
  const page = await open(undefined);
  expect(page.lists()).toBe(false);
  await act(async () => page.polls.shift().reject(new Error("offline")));
  await wait(5_000);
  await page.answer(granted);
  await wait(100);
  expect([page.lists(), mounts]).toEqual([true, 1]);
  page.push(revoked);
  expect(page.lists()).toBe(false);

  // On to a page that the server rendered earlier, and back to one with no snapshot.
  page.render(granted);
  page.render(undefined);
  expect([page.lists(), mounts]).toEqual([false, 1]);
  page.render(await snapshot("bob"));
  expect(mounts).toBe(2);
});

test("given no snapshot and no session, it asks once", async () => {
  const page = await open(undefined);
  await act(async () => page.polls.shift().reject({ data: { code: "UNAUTHORIZED" } }));
  await wait(60_000);
  expect([page.lists(), page.polls, page.onSessionEnd.mock.calls]).toEqual([false, [], []]);
});
