import { setImmediate } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  shareForEachKey,
  shareUntilStarted,
} from "../../../src/server/store/share-until-started.ts";
import { gate } from "../../fixture/tap.ts";

function stopClock() {
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => now.mockRestore());
  return now;
}

/** One caller in each turn of the event loop. */
async function comeInTurns(read, keys, between = () => undefined) {
  const answers = [];
  for (const key of keys) {
    const turn = setImmediate();
    answers.push(read(key));
    await turn;
    between();
  }
  return Promise.all(answers);
}

const echo = () => shareUntilStarted(async (keys) => keys.join(""));

test("a read waits while callers keep coming", async () => {
  stopClock();
  const read = echo();
  const first = setImmediate().then(() => read("b"));
  expect(await Promise.all([read("a"), read("a"), first])).toEqual(["ab", "ab", "ab"]);
});

test("a stream of callers that never ends cannot hold a read back", async () => {
  const now = stopClock();
  const answers = await comeInTurns(echo(), [..."abcdef"], () =>
    now.mockReturnValue(performance.now() + 1_000),
  );
  expect(answers[0]).not.toContain("c");
});

test.each([shareUntilStarted, shareForEachKey])(
  "nobody joins a read that has begun: %o",
  async (share) => {
    const slow = gate();
    let stored = "old";
    const read = share(async () => {
      const found = stored;
      await slow.wait();
      return found;
    });
    const early = [read("acme"), read("acme")];
    await slow.reached;
    stored = "new";
    const late = read("acme");
    slow.open();
    expect(await Promise.all([...early, late])).toEqual(["old", "old", "new"]);
  },
);

test("each key is read once, and one that fails is alone in that", async () => {
  const asked = [];
  const read = shareForEachKey(async (key) => {
    asked.push(key);
    if (key === "globex") throw new Error("down");
    return key;
  });
  const all = await Promise.allSettled(["acme", "globex", "acme"].map(read));
  expect(all.map((it) => it.value ?? it.reason.message)).toEqual(["acme", "down", "acme"]);
  expect(asked.sort()).toEqual(["acme", "globex"]);
});
