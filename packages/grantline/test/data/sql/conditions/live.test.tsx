// @vitest-environment jsdom
import { cleanup, render } from "@testing-library/react";
import { LiveAccessProvider, useCan } from "grantline/react";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { snapshotEvents } from "../../../../src/server/live/streams.ts";
import { ACME, db, GLOBEX, member, serve, url } from "../../../fixture/drive/app.ts";
import { catalog } from "../../../fixture/drive/catalog.ts";
import {
  accessOf,
  addChain,
  addDoc,
  addFolder,
  apply,
  everyoneMay,
  grant,
  treeRules,
} from "./support.ts";

const soon = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });
const RARELY = { pollMs: 3_600_000, recheckMs: 10_000 };

afterEach(cleanup);

async function prepare() {
  await everyoneMay((rules) => treeRules(rules).allow("*", "grants"));
  const [top, , low] = await addChain("top", "middle", "low");
  for (const who of ["ann", "bob"]) await grant(top, who, { canUpdate: true });
  await addDoc("a", { folderId: low.id });
  return { top, low };
}

function follow({ grantline }, onEvent) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const ann = { userId: "ann" };
  const events = snapshotEvents(grantline, ann, [ACME], stop.signal, async () => ann);
  void (async () => {
    for await (const event of events) onEvent(event);
  })();
}

test.each([
  ["another server that listens", { listenUrl: url }, false],
  ["the same server, with no LISTEN", {}, true],
])("an open page loses its button when %s hears of a revocation", async (_, options, isOwn) => {
  await prepare();
  const server = serve(catalog, { ...RARELY, ...options });
  if (!isOwn) await soon(async () => (await server.grantline.health()).listening).toBe(true);
  navigator.locks = { request: async (_name, _options, work) => work() };
  const access = await server.accessOf("ann");
  const [doc] = await access.db.doc.findMany({ answers: true });
  const [painted, heard, onChange] = [[], [], vi.fn()];
  const ask = vi.fn(async (questions) => (await server.accessOf("ann")).answer(questions));
  const subscribe = (_input, { onData }) => {
    follow(server, (event) => (heard.push(event), onData(event)));
    return { unsubscribe() {} };
  };
  const client = {
    ask: { mutate: ask },
    watch: { subscribe },
    snapshot: { query: async () => access.snapshot() },
  };
  function Button() {
    const mayEdit = useCan("edit", "docs", doc);
    if (painted.at(-1) !== mayEdit) painted.push(mayEdit);
  }
  render(
    <LiveAccessProvider snapshot={access.snapshot()} now={access.now} {...{ client, onChange }}>
      <Button />
    </LiveAccessProvider>,
  );
  await soon(() => heard.length).toBeGreaterThan(0);
  expect([painted, ask.mock.calls]).toEqual([[true], []]);

  const grants = (await (isOwn ? server.accessOf : accessOf)("bob")).db.grant;
  await grants.updateMany({ where: { userId: "bob" }, data: { canUpdate: false } });
  await soon(() => ask.mock.settledResults.filter((it) => it.type === "fulfilled")).toHaveLength(1);
  await grants.deleteMany({ where: { userId: "ann" } });
  await soon(() => painted).toEqual([true, false]);
  expect(onChange).toHaveBeenCalledTimes(2);
});

test("a stream hears only of rows and fields that its rules read, in its own tenant", async () => {
  const { top, low } = await prepare();
  await apply(member("bob", "all", { tenant: GLOBEX }));
  const foreign = await addFolder("foreign", { teamId: GLOBEX });
  await grant(foreign, "bob");
  const server = serve(catalog, RARELY);
  const heard = [];
  follow(server, (event) => heard.push(event));
  await soon(() => heard).toHaveLength(1);
  const staleAfter = async (write) => {
    vi.useFakeTimers({ toFake: ["setTimeout"], shouldAdvanceTime: true });
    await write((await server.accessOf("bob")).db);
    await vi.advanceTimersByTimeAsync(1_000);
    vi.useRealTimers();
    // This change ends the wait, whether or not the write was news.
    const { revision } = await server.apply({
      type: "addRule",
      rule: {
        effect: "allow",
        to: { user: "ann" },
        resource: "teams",
        action: "edit",
        record: crypto.randomUUID(),
      },
    });
    const from = heard.findLastIndex((it) => it.snapshot && it.snapshot.revision < revision) + 1;
    await soon(() => heard.at(-1).snapshot?.revision).toBe(revision);
    return heard.slice(from).some((it) => it.staleBefore);
  };

  const rename = ({ folder }) => folder.update({ where: { id: low.id }, data: { name: "new" } });
  expect(await staleAfter(rename)).toBe(false);
  expect(await staleAfter(({ doc }) => doc.create({ data: { folderId: low.id } }))).toBe(false);
  expect(
    await staleAfter(async () => (await server.accessOf("bob", GLOBEX)).db.grant.deleteMany()),
  ).toBe(false);
  const move = ({ folder }) => folder.update({ where: { id: low.id }, data: { parentId: top.id } });
  expect(await staleAfter(move)).toBe(true);
  expect(await db.grant.count()).toBe(2);
});
