import { defineCatalog } from "grantline";
import { expectTypeOf, test } from "vitest";
import { schema } from "../../../grantline/test/fixture/drive/generated/schema.ts";
import { catalog } from "../../../grantline/test/fixture/drive/roles-catalog.ts";

const base = { schema, subject: { model: "User" }, resources: {} } as const;
const seats = { from: "Seat", user: "userId", tenant: "teamId", role: "role" } as const;

test("a source's model and fields are the schema's", () => {
  expectTypeOf(catalog.definition.roles[1].user).toEqualTypeOf<"group.members.userId">();
  defineCatalog({ ...base, roles: [{ ...seats, where: { "team.ownerId": { not: null } } }] });
  // @ts-expect-error There is no such model.
  defineCatalog({ ...base, roles: [{ ...seats, from: "Chair" }] });
  // @ts-expect-error The column was renamed.
  defineCatalog({ ...base, roles: [{ ...seats, user: "memberId" }] });
  // @ts-expect-error It is a field of another model.
  defineCatalog({ ...base, roles: [{ ...seats, role: "rank" }] });
  // @ts-expect-error There is no such relation.
  defineCatalog({ ...base, roles: [{ ...seats, tenant: "group.teamId" }] });
  // @ts-expect-error A filter has no such test.
  defineCatalog({ ...base, roles: [{ ...seats, where: { blockedAt: { lt: 5 } } }] });
});

test("so are the later steps of a path, the keys of where, and an enum's values", () => {
  // @ts-expect-error The column at the far end was renamed.
  defineCatalog({ ...base, roles: [{ ...seats, user: "team.seats.memberId" }] });
  // @ts-expect-error One of two filters names no field.
  defineCatalog({ ...base, roles: [{ ...seats, where: { blockedAt: null, leftAt: null } }] });
  // @ts-expect-error The enum has no such value.
  defineCatalog({ ...base, roles: [{ ...seats, names: { ADMIN: "admin", OWNER: "owner" } }] });
  // @ts-expect-error There is no such option.
  defineCatalog({ ...base, roles: [{ ...seats, filter: {} }] });
});
