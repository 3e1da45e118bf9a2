import fc from "fast-check";
import { expect, test } from "vitest";
import { soak } from "../../../../db/test/support/soak.ts";
import { db, grantline } from "../../fixture/app.ts";
import {
  changesOf,
  install,
  linksIn,
  rulesIn,
  seed,
  vocabularies,
  worldsIn,
} from "../../fixture/worlds.ts";

const some = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 4 });

const cases = vocabularies.chain((words) => {
  const otherUser = fc.record({ user: fc.constantFrom(words[1], words[2]) });
  const otherTenant = fc.constantFrom(words[1], words[2]);
  return fc.record({
    world: worldsIn(words),
    forOtherUsers: fc.record({
      rules: some(rulesIn(words, { to: otherUser })),
      links: some(linksIn(words, { member: otherUser })),
    }),
    inOtherTenants: fc.record({
      rules: some(rulesIn(words, { tenant: otherTenant })),
      links: some(linksIn(words, { tenant: otherTenant })),
    }),
  });
});

test("the grants of other users and other tenants change nothing in a snapshot but its revision", async () => {
  let withRules = 0;
  let revised = 0;
  await fc.assert(
    fc.asyncProperty(cases, async ({ world, forOtherUsers, inOtherTenants }) => {
      await install(world, grantline);
      // With no other active user there is no manager to lock out, so every change goes through.
      await db.person.updateMany({ data: { active: false } });
      const identity = { userId: world.people[0].id, tenant: world.tenants[0] };
      const snapshot = async () => {
        const setActive = (active) =>
          db.person.update({ where: { id: identity.userId }, data: { active } });
        await setActive(true);
        const taken = (await grantline.accessFor(identity)).snapshot();
        await setActive(false);
        return taken;
      };

      const before = await snapshot();
      await grantline.change([...changesOf(forOtherUsers), ...changesOf(inOtherTenants)], {
        author: "test",
      });
      const after = await snapshot();

      expect(JSON.stringify({ ...after, revision: 0 })).toBe(
        JSON.stringify({ ...before, revision: 0 }),
      );
      withRules += Object.keys(before.actions).length > 0;
      revised += after.revision > before.revision;
    }),
    { seed, numRuns: soak(16, 80) },
  );
  expect(withRules).toBeGreaterThan(soak(4, 40));
  expect(revised).toBeGreaterThan(soak(10, 70));
});
