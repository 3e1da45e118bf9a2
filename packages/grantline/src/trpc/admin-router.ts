import { z } from "zod";
import { describeCatalog } from "../catalog/describe-catalog.ts";
import { MAX_NAME_LENGTH, type Grantee } from "../policy/keys.ts";
import { judgeOf } from "../server/access.ts";
import type { Access, AppTypes } from "../server/types.ts";
import { changeSchema } from "./change-schema.ts";
import type { Guards } from "./guards.ts";
import { proceduresFor, router } from "./procedures.ts";

/** A user as the admin page shows them. */
export interface Person {
  id: string;
  name: string;
  detail?: string;
}

/** The app's users, for the admin page's pickers and lists. */
export interface People<T extends AppTypes> {
  /** The few best matches that this administrator may know of. */
  search: (text: string, access: Access<T>) => PromiseLike<Person[]>;
  byIds: (ids: string[]) => PromiseLike<Person[]>;
}

const PAGE_SIZE = 50;
const MAX_CHANGES_PER_CALL = 1_000;

const name = z.string().max(MAX_NAME_LENGTH);
const listing = z.object({ role: name.optional(), page: z.int().min(0).default(0) });

/** The server side of `grantline-console`. Reads need `view` on `policy`, and changes `manage`. */
export function createAdminRouter<T extends AppTypes, Context>(
  guards: Guards<T, Context>,
  { people }: { people: People<T> },
) {
  const { viewer, manager, asAccess } = proceduresFor(guards);

  async function pageOf<Item>(all: Item[], page: number, granteeOf: (item: Item) => Grantee) {
    const lastPage = Math.max(0, Math.ceil(all.length / PAGE_SIZE) - 1);
    const start = Math.min(page, lastPage) * PAGE_SIZE;
    const items = all.slice(start, start + PAGE_SIZE);
    const ids = items
      .map(granteeOf)
      .flatMap((grantee) => ("user" in grantee ? [grantee.user] : []));
    const named = await people.byIds([...new Set(ids)]);
    return { items, people: named, page: start / PAGE_SIZE, lastPage, total: all.length };
  }

  return router({
    overview: viewer.query(({ ctx: { access } }) => {
      const judge = judgeOf(access);
      const { revision, unreadable } = access.listPolicy();
      return {
        revision,
        unreadable: unreadable.slice(0, PAGE_SIZE),
        catalog: describeCatalog(judge.permissions.schema),
        tenant: access.tenant,
        roles: access.knownRoles(),
        canManage: judge.decide("manage", "policy").allowed,
        canManageAllTenants: access.managesAllTenants(),
      };
    }),

    rules: viewer.input(listing).query(({ ctx, input: { role, page } }) => {
      const { rules } = ctx.access.listPolicy();
      const matching = rules.filter(({ to }) => !role || ("role" in to && to.role === role));
      return pageOf(matching.reverse(), page, (rule) => rule.to);
    }),

    members: viewer.input(listing).query(({ ctx, input: { role, page } }) => {
      const { memberships } = ctx.access.listPolicy();
      const matching = memberships.filter((membership) => !role || membership.role === role);
      return pageOf(matching.reverse(), page, (membership) => membership.member);
    }),

    people: manager
      .input(z.object({ search: name.refine((text) => !text.includes("\0"), "Not valid text") }))
      .query(async ({ ctx, input }) => people.search(input.search, asAccess(ctx.access))),

    change: manager
      .input(
        z.object({
          changes: z.array(changeSchema).max(MAX_CHANGES_PER_CALL),
          note: z.string().optional(),
        }),
      )
      .mutation(({ ctx, input }) => ctx.access.change(input.changes, { note: input.note })),
  });
}

/** The type of the router that `createAdminRouter` makes. */
export type AdminRouter = ReturnType<typeof createAdminRouter<AppTypes, object>>;
