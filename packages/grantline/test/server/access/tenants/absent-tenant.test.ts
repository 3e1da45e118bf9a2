import { expect, test } from "vitest";
import { accessOf, db, publish, refusal, user } from "../../../fixture/hub/app.ts";
import { allowed } from "../../../fixture/hub/parties.ts";

test.each([
  ["does not exist", "cccccccc-0000-4000-8000-000000000003"],
  ["cannot exist", "no uuid"],
])("a request for a tenant that %s reaches no personal record", async (_, tenant) => {
  await publish(({ signedIn }) =>
    signedIn().allow("*", "sites", { when: ({ record, user }) => record.userId.eq(user.id) }),
  );
  const data = { name: "ann's", userId: "ann" };
  await db.site.create({ data });
  expect(await allowed({ userId: "ann" }, "edit", "sites")).toEqual(["ann's"]);

  const astray = user("ann", { tenant });
  expect(await allowed(astray, "edit", "sites")).toEqual([]);
  const access = await accessOf(astray);
  await expect(access.db.site.create({ data })).rejects.toMatchObject(refusal("FORBIDDEN"));
});
